import { darkTheme, lightTheme, themed, Tint } from "@rbxts/matter-ui";
import { assertAccessible } from "../support/audit";
import { cardsOf, partOf } from "../support/cards";
import { setUp } from "../support/harness";

const TEAL = Color3.fromRGB(0, 64, 64);

export = () => {
	it("takes each form of a colour in a preset, a profile and a popup", () => {
		const cases: Array<[Tint, dark: Color3, light: Color3]> = [
			[TEAL, TEAL, TEAL],
			["#004040", TEAL, TEAL],
			["danger", darkTheme.danger, lightTheme.danger],
			[themed("outline"), darkTheme.outline, lightTheme.outline],
		];
		for (const [tint, dark, light] of cases) {
			const { ui, run, step } = setUp();
			ui.notifications.definePreset("default", { backgroundColor: tint });
			ui.notifications.show({ content: "Hi" });
			ui.subtitles.show("default", "Hi", { textColor: tint });
			run(0.1);
			const card = partOf(cardsOf(ui)[0], "Notification");
			const line = partOf(cardsOf(ui, "Subtitles")[0], "Line");
			expect(`${card.BackgroundColor3} ${line.TextColor3}`).to.equal(`${dark} ${dark}`);
			ui.setTheme(lightTheme);
			step();
			expect(`${card.BackgroundColor3} ${line.TextColor3}`).to.equal(`${light} ${light}`);

			ui.popups.show({ content: "Hi", buttons: [{ text: "OK", color: tint }] });
			step();
			const shown = ui.screen().Parent!.GetDescendants();
			const isTinted = (each: Instance) =>
				each !== card && each.IsA("GuiButton") && each.BackgroundColor3 === light;
			expect(shown.some(isTinted)).to.equal(true);
			ui.destroy();
		}
	});

	it("refuses what is not a colour", () => {
		const { ui } = setUp();
		for (const textColor of ["red", "#12", "font", themed("font")] as Tint[])
			expect(() => ui.subtitles.defineProfile("x", { textColor })).to.throw("profile.textColor is");
	});

	it("keeps a notification's text and icon readable on a preset's own colours", () => {
		const harness = setUp();
		harness.ui.notifications.definePreset("paper", { backgroundColor: "#ffffff", color: TEAL, icon: "!" });
		harness.ui.notifications.show({ content: "Read me", preset: "paper", duration: math.huge });
		harness.run(0.5);
		assertAccessible(harness, harness.ui.screen());
	});
};
