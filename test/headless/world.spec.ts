import { Workspace } from "@rbxts/services";
import { afterSpec, createScreen, headless, make, playerGui } from "../support/harness";
import { box, boxOf, logEvents } from "./support";

/** Far from the floor and the character. */
const ORIGIN = new Vector3(0, 500, 0);
const CENTRE = new Vector2(640, 360 - 58);

/** A camera that looks along -Z at ORIGIN, and sees a stud at a depth of 36 as 10 px. */
function cameraAt(distance: number): Camera {
	headless().setScreen({ width: 1280, height: 720 });
	const camera = Workspace.CurrentCamera!;
	const { CFrame: frame, FieldOfView: fieldOfView } = camera;
	afterSpec(() => {
		camera.CFrame = frame;
		camera.FieldOfView = fieldOfView;
	});
	camera.CFrame = new CFrame(ORIGIN.add(new Vector3(0, 0, distance)));
	camera.FieldOfView = 90;
	return camera;
}

function part(size: Vector3, z = 0): Part {
	const made = make("Part", Workspace, { Anchored: true, Size: size, Position: ORIGIN.add(new Vector3(0, 0, z)) });
	afterSpec(() => made.Destroy());
	return made;
}

function billboard(properties: Partial<WritableInstanceProperties<BillboardGui>>): BillboardGui {
	const gui = make("BillboardGui", playerGui(), properties);
	afterSpec(() => gui.Destroy());
	return gui;
}

/** Whether a click at a point of the screen activates the button. */
function clicks(button: GuiButton, at: HeadlessTarget = CENTRE): boolean {
	const log = logEvents([button], ["Activated"]);
	headless().click(at);
	return log() !== "";
}

export = () => {
	it("projects points, from the screen's top or from below the top bar", () => {
		const [camera, point] = [cameraAt(36), ORIGIN.add(new Vector3(4, 2, 0))];
		const [seen, isOnScreen] = camera.WorldToViewportPoint(point);
		expect(`${seen} ${isOnScreen}`).to.equal("680, 340, 36 true");
		expect(camera.WorldToScreenPoint(point)[0].Y).to.equal(282);
		expect(camera.WorldToViewportPoint(ORIGIN.add(new Vector3(0, 0, 99)))[1]).to.equal(false);
		expect(camera.ScreenPointToRay(680, 282, 36).Origin.sub(point).Magnitude).to.be.near(0, 1e-3);
	});

	it("has a Terrain, whose Attachments are in the world's own coordinates", () => {
		const attachment = make("Attachment", Workspace.Terrain, { WorldPosition: ORIGIN });
		afterSpec(() => attachment.Destroy());
		expect(attachment.Position).to.equal(ORIGIN);
		attachment.Parent = part(Vector3.one);
		expect(attachment.WorldPosition).to.equal(ORIGIN.mul(2));
	});

	describe("a BillboardGui", () => {
		it("takes its scale as studs, and is laid out again as the camera nears", () => {
			cameraAt(36);
			const gui = billboard({ Adornee: part(Vector3.one), Size: new UDim2(4, 5, 2, 0) });
			const half = make("Frame", gui, { Size: UDim2.fromScale(1, 0.5) });
			expect(boxOf(half)).to.equal("0 0 45 10");
			const log = logEvents([half], ["AbsoluteSize"]);
			cameraAt(18);
			expect(log()).to.equal("Frame.AbsoluteSize");
			expect(`${boxOf(half)} ${gui.CurrentDistance}`).to.equal("0 0 85 20 18");
		});

		it("is clicked where its offsets put it, if it is Active and near enough", () => {
			cameraAt(36);
			const gui = billboard({
				Adornee: part(new Vector3(1, 4, 1)),
				Size: UDim2.fromOffset(20, 20),
				StudsOffset: new Vector3(5, 0, 0),
				ExtentsOffsetWorldSpace: Vector3.yAxis,
				SizeOffset: new Vector2(0, 1),
			});
			const [button, at] = [make("TextButton", gui, box(0, 0, 20, 20)), CENTRE.add(new Vector2(50, -40))];
			expect(clicks(button, at)).to.equal(false);
			gui.Active = true;
			expect(clicks(button, at)).to.equal(true);
			expect(clicks(button, at.add(new Vector2(0, 11)))).to.equal(false);
			gui.MaxDistance = 30;
			expect(clicks(button, at)).to.equal(false);
			expect(() => headless().click(button)).to.throw("out of the player's sight");
		});

		it("is hidden by a part in front, unless it is AlwaysOnTop", () => {
			cameraAt(36);
			const gui = billboard({ Adornee: part(Vector3.one.mul(4)), Size: UDim2.fromOffset(20, 20), Active: true });
			const button = make("TextButton", gui, box(0, 0, 20, 20));
			expect(clicks(button)).to.equal(false);
			gui.AlwaysOnTop = true;
			expect(clicks(button)).to.equal(true);
		});
	});

	describe("a SurfaceGui", () => {
		const wall = () => make("SurfaceGui", part(new Vector3(8, 6, 2), -1), { Face: Enum.NormalId.Back });

		it("has a fixed canvas, or one that follows its face", () => {
			const gui = wall();
			expect(boxOf(gui)).to.equal("0 0 800 600");
			gui.SizingMode = Enum.SurfaceGuiSizingMode.PixelsPerStud;
			expect(boxOf(gui)).to.equal("0 0 400 300");
			gui.Face = Enum.NormalId.Top;
			expect(boxOf(gui)).to.equal("0 0 100 400");
		});

		it("is stretched over its face, and is not seen from behind", () => {
			cameraAt(36);
			const gui = wall();
			const [corner, at] = [make("TextButton", gui, box(0, 0, 200, 100)), CENTRE.add(new Vector2(-30, -25))];
			expect(clicks(corner, at)).to.equal(true);
			expect(clicks(corner, corner)).to.equal(true);
			expect(clicks(corner)).to.equal(false);
			gui.Face = Enum.NormalId.Front;
			expect(clicks(corner, CENTRE.add(new Vector2(30, -25)))).to.equal(false);
		});

		it("is clicked through the screen's inactive objects, and only while it is Active", () => {
			cameraAt(36);
			const gui = wall();
			const button = make("TextButton", gui, { Size: UDim2.fromScale(1, 1) });
			const cover = make("Frame", createScreen(), { Size: UDim2.fromScale(1, 1) });
			make("TextButton", cover, { Size: UDim2.fromScale(1, 1), Interactable: false });
			expect(clicks(button)).to.equal(true);
			cover.Active = true;
			expect(clicks(button)).to.equal(false);
			cover.Active = false;
			gui.Active = false;
			expect(clicks(button)).to.equal(false);
		});
	});
};
