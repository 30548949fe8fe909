import { parseBitmapFont, TextOptions } from "@rbxts/matter-ui";
import { setUp } from "../support/harness";

export = () => {
	it("lays text out the same for an enum item, a capitalised name and our own name", () => {
		const { ui, frame, run } = setUp();
		const forms: TextOptions[] = [
			{ xAlignment: "right", yAlignment: "center" },
			{ xAlignment: "Right", yAlignment: "Center" },
			{ xAlignment: Enum.TextXAlignment.Right, yAlignment: Enum.TextYAlignment.Center },
		];
		const blocks = forms.map((options) => ui.text.render(frame(), "Hi", options));
		run(0.1);
		const expected = blocks[0].glyphs()[0].AbsolutePosition;
		expect(expected.X > 50).to.equal(true);
		for (const block of blocks) {
			const xAlignment: "left" | "center" | "right" | "justified" = block.getOptions().xAlignment;
			expect(`${xAlignment} ${block.glyphs()[0].AbsolutePosition}`).to.equal(`right ${expected}`);
		}
		expect(() => blocks[0].setOptions({ xAlignment: Enum.TextYAlignment.Top as never })).to.throw("one of left");
	});

	it("reads a font the same before and after Text+ has divided it by its size", () => {
		const { ui, frame, run } = setUp();
		for (const size of [8, 30, 128]) {
			const placesFor = (divisor: number) => {
				const entry = (width: number) => [
					width + 8,
					size,
					Vector2.zero,
					-4 / divisor,
					3 / divisor,
					width / divisor,
				];
				const font = parseBitmapFont({ Image: 1, Size: size, Characters: { A: entry(size - 2), i: entry(2) } });
				const block = ui.text.render(frame({ Size: UDim2.fromOffset(900, 200) }), "AiA", { font, size });
				run(0.05);
				return block.glyphs().map(({ AbsolutePosition }) => AbsolutePosition);
			};
			const [plain, divided] = [placesFor(1), placesFor(size)];
			expect(plain[2].X - plain[0].X).to.equal(size);
			expect(divided.map(tostring).join(" ")).to.equal(plain.map(tostring).join(" "));
		}
	});
};
