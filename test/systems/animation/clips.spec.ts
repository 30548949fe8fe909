import {
	Animatable,
	Clip,
	clipFromCascade,
	clipFromJson,
	clipToJson,
	defineClip,
	Easing,
	evaluateSequence,
} from "@rbxts/matter-ui";
import { contains, headless, make, ramp, record, setUp, writesDuring } from "../../support/harness";

function between(path: string, from: Animatable, to: Animatable, easing?: Easing): Clip {
	return defineClip({
		tracks: {
			[path]: {
				keys: [
					{ time: 0, value: from, easing },
					{ time: 1, value: to },
				],
			},
		},
	});
}

function numbers(...points: Array<[number, number]>): NumberSequence {
	return new NumberSequence(points.map(([time, value]) => new NumberSequenceKeypoint(time, value)));
}

const [BLACK, WHITE] = [new Color3(0, 0, 0), new Color3(1, 1, 1)];

const HALFWAYS: Array<[Animatable, Animatable, Animatable]> = [
	[new UDim(0, 0), new UDim(1, 10), new UDim(0.5, 5)],
	[new UDim2(), new UDim2(1, 10, -1, -10), new UDim2(0.5, 5, -0.5, -5)],
	[Vector2.zero, new Vector2(2, 4), new Vector2(1, 2)],
	[Vector3.zero, new Vector3(2, 4, 6), new Vector3(1, 2, 3)],
	[BLACK, WHITE, new Color3(0.5, 0.5, 0.5)],
	[new Rect(0, 0, 2, 2), new Rect(2, 2, 6, 6), new Rect(1, 1, 4, 4)],
	[new NumberRange(0, 2), new NumberRange(2, 6), new NumberRange(1, 4)],
	[new NumberSequence(0), new NumberSequence(1), new NumberSequence(0.5)],
	[new ColorSequence(BLACK), new ColorSequence(WHITE), new ColorSequence(new Color3(0.5, 0.5, 0.5))],
	[false, true, false],
	["a", "b", "a"],
	[Enum.Font.Arial, Enum.Font.Code, Enum.Font.Arial],
];

export = () => {
	describe("paths", () => {
		it("reach descendants and single axes", () => {
			const { ui, step, frame } = setUp();
			const root = frame({ BackgroundColor3: BLACK });
			const icon = frame({ Name: "Icon" }, frame({ Name: "Panel" }, root));
			const gradient = make("UIGradient", root);
			ui.animation.play(root, ramp("Panel/Icon/Size.X.Scale", 0, 1));
			ui.animation.play(root, ramp("Panel/Icon.Rotation", 0, 10));
			ui.animation.play(root, ramp("BackgroundColor3.R", 0, 1));
			ui.animation.play(root, between("UIGradient/Offset", Vector2.zero, Vector2.one));
			step(0.5);
			expect(icon.Size).to.equal(new UDim2(0.5, 100, 0, 100));
			expect(icon.Rotation).to.equal(5);
			expect(root.BackgroundColor3).to.equal(new Color3(0.5, 0, 0));
			expect(gradient.Offset).to.equal(new Vector2(0.5, 0.5));
		});

		it("are refused by name, and start nothing", () => {
			const { ui, step, frame } = setUp();
			const root = frame();
			for (const Name of ["Twin", "Twin", "Only"]) frame({ Name }, root);
			const play = (path: string) => () => ui.animation.to(root, { Rotation: 50, [path]: 1 });
			expect(play("Gone/Rotation")).to.throw('"Gone/Rotation": ');
			expect(play("Twin/Rotation")).to.throw('2 children named "Twin"');
			expect(play("Spin")).to.throw('has no property "Spin"');
			expect(play("Only")).to.throw('has no property "Only"');
			expect(play("Size")).to.throw('"Size" takes a UDim2, and was given a number');
			expect(play("Size.Z")).to.throw('no axis "Z"; it has X, Y');
			step(1);
			expect(root.Rotation).to.equal(0);
			expect(ui.world.size()).to.equal(0);
		});
	});

	describe("types", () => {
		for (const [from, to, halfway] of HALFWAYS) {
			it(`animates a ${typeOf(from)}, also after a round trip through JSON`, () => {
				const { ui, step } = setUp();
				const target = { value: to };
				ui.animation.play(target, clipFromJson(clipToJson(between("value", from, to))));
				step(0.5);
				expect(target.value).to.equal(halfway);
				step(0.5);
				expect(target.value).to.equal(to);
			});
		}

		it("eases colours in Oklab on request", () => {
			const { ui, step } = setUp();
			const target = { color: BLACK };
			ui.animation.to(target, { color: WHITE }, { duration: 1, easing: "linear", colorSpace: "oklab" });
			step(0.5);
			// Half the lightness is an eighth of the light.
			expect(target.color.G).to.be.near(1.055 * 0.125 ** (1 / 2.4) - 0.055, 1e-4);
			step(0.5);
			expect(target.color).to.equal(WHITE);
		});

		it("blends sequences with different keypoints, within 20", () => {
			const { ui, step } = setUp();
			const zigzag = (skew: number) =>
				numbers(...table.create(20, 0).map((_, at): [number, number] => [(at / 19) ** skew, at % 2]));
			const [simple, busy] = [{ value: new NumberSequence(0) }, { value: new NumberSequence(0) }];
			ui.animation.play(
				simple,
				between("value", numbers([0, 0], [0.25, 1], [1, 0]), numbers([0, 0], [0.5, 0], [0.5, 1], [1, 1])),
			);
			ui.animation.play(busy, between("value", zigzag(1), zigzag(1.3)));
			step(0.5);
			expect(evaluateSequence(simple.value, 0.25)).to.be.near(0.5, 1e-6);
			expect(evaluateSequence(simple.value, 0.625)).to.be.near(0.75, 1e-6);
			expect(busy.value.Keypoints.size()).to.equal(20);
		});

		it("writes a sequence only when it changes", () => {
			const { ui, step, frame } = setUp();
			const gradient = make("UIGradient", frame());
			ui.animation.play(gradient, between("Transparency", new NumberSequence(0.5), new NumberSequence(0.5)));
			expect(writesDuring(() => [1, 2, 3, 4].forEach(() => step(0.3))).size()).to.equal(1);
		});

		it("evaluates sequences", () => {
			expect(evaluateSequence(numbers([0, 0], [0.5, 1], [1, 0]), 0.65)).to.be.near(0.7, 1e-6);
			expect(evaluateSequence(new ColorSequence(BLACK, WHITE), 0.25)).to.equal(new Color3(0.25, 0.25, 0.25));
			expect(evaluateSequence(numbers([0, 0], [1, 1]), 7)).to.equal(1);
		});
	});

	describe("easing", () => {
		function easedAt(easing: Easing, time: number): number {
			const { ui } = setUp();
			const target = { x: 0 };
			ui.animation.play(target, between("x", 0, 1, easing));
			ui.step(time);
			return target.x;
		}

		// Each style's In at a quarter, from its textbook formula.
		const QUARTERS = {
			linear: 0.25,
			sine: 0.07612,
			quad: 0.0625,
			cubic: 0.015625,
			quart: 0.003906,
			quint: 0.000977,
			expo: 0.005524,
			circ: 0.031754,
			back: -0.064137,
			elastic: -0.005524,
			bounce: 0.027344,
		};
		for (const [style, quarter] of pairs(QUARTERS)) {
			it(`has ${style} in three directions`, () => {
				expect(easedAt(`${style}In`, 0.25)).to.be.near(quarter, 1e-5);
				expect(easedAt(`${style}Out`, 0.75)).to.be.near(1 - quarter, 1e-5);
				expect(easedAt(`${style}InOut`, 0.5)).to.be.near(0.5, 1e-5);
				expect(easedAt(`${style}InOut`, 0.3) + easedAt(`${style}InOut`, 0.7)).to.be.near(1, 1e-9);
			});
		}

		it("has step, Béziers and functions", () => {
			expect(easedAt("step", 0.99)).to.equal(0);
			expect(easedAt("step", 1)).to.equal(1);
			expect(easedAt([0.25, 0.1, 0.25, 1], 0.5)).to.be.near(0.8024, 1e-4);
			expect(easedAt((t) => t ** 3, 0.5)).to.equal(0.125);
		});

		it("sets aside a function that throws, yields or gives NaN, once", () => {
			const { ui, step } = setUp();
			const good = { x: 0 };
			ui.animation.play(good, ramp("x", 0, 1));
			const broken: Easing[] = [() => error("no"), () => task.wait(), () => 0 / 0];
			const cancels = broken.map((easing) =>
				record(ui.animation.to({ x: 0 }, { x: 1 }, { easing, duration: 9 }).cancelled),
			);
			const { warnings } = headless().capture(() => [1, 2, 3, 4].forEach(() => step(0.125)));
			expect(warnings.size()).to.equal(3);
			expect(cancels.map((firings) => firings.size()).join()).to.equal("1, 1, 1");
			expect(good.x).to.equal(0.5);
		});
	});

	describe("defineClip", () => {
		it("names the field of a mistake", () => {
			const track = (definition: object) => () => defineClip({ tracks: { "Size.X": definition as never } });
			expect(track({ keys: [{ time: -1, value: 0 }] })).to.throw('clip.tracks["Size.X"].keys[0].time is -1');
			expect(track({ keys: [{ time: 0, value: 0 / 0 }] })).to.throw("value is NaN");
			expect(track({ keys: [{ time: 0, value: 0, easing: "quadout" }] })).to.throw('easing is "quadout"');
			expect(
				track({
					keys: [
						{ time: 0, value: 0 },
						{ time: 1, value: true },
					],
				}),
			).to.throw("like its first key");
			expect(track({ keys: [{ time: 0, value: "a" }], relative: true })).to.throw("cannot be relative");
			expect(track({ keys: table.create(10_001, {}) })).to.throw("the limit is 10000");
			expect(() => defineClip({ length: 1, markers: [{ time: 2, name: "Late" }] })).to.throw("past the length");
		});

		it("completes when it has no length, one key or no tracks", () => {
			const { ui, step } = setUp();
			const target = { x: 1, y: 1 };
			const completions = [
				ui.animation.play(target, ramp("x", 3, 4, 0), { loop: true }),
				ui.animation.play(target, { tracks: { y: { keys: [{ time: 0, value: 5 }] } } }),
				ui.animation.play(target, {}),
			].map((track) => record(track.completed));
			step(0);
			expect(completions.map((firings) => firings.size()).join()).to.equal("1, 1, 1");
			expect([target.x, target.y].join()).to.equal("4, 5");
		});
	});

	describe("JSON", () => {
		// Version 1, as users have stored it. It must load for good.
		const STORED = `{ "format": "matter-ui/clip", "version": 1, "name": "Café", "loop": 2,
			"markers": [{ "time": 0.5, "name": "Hit", "data": false }],
			"tracks": { "Size": { "type": "UDim2", "relative": true, "keys": [
				{ "time": 0, "value": [0, 0, 0, 0], "easing": [0, 0, 1, 1] }, { "time": 1, "value": [0.1, 8, 0, 0] }] } } }`;

		it("loads version 1, however it was saved", () => {
			const clean = clipToJson(clipFromJson(STORED));
			expect(contains(clean, "[0.1, 8, 0, 0]")).to.equal(true);
			expect(clipFromJson(clean).definition.markers![0].data).to.equal(false);

			const [wide] = STORED.gsub(utf8.charpattern, (character) =>
				string.pack("<I2", utf8.codepoint(character)[0]),
			);
			const commented = `// A note\r\n${STORED.gsub("\n", "\r\n")[0].gsub("}%]", "}, /* last */ ]")[0]}`;
			for (const saved of [`\u{FEFF}${STORED}`, string.char(0xff, 0xfe) + wide, commented]) {
				expect(clipToJson(clipFromJson(saved))).to.equal(clean);
			}
		});

		it("says where a mistake is", () => {
			const changed = (from: string, to: string) => () => clipFromJson(STORED.gsub(from, to)[0]);
			expect(changed('"loop": 2,', '"loop": 2')).to.throw("line 2, column 4");
			expect(changed('"version": 1', '"version": 2')).to.throw("update the package");
			expect(changed("0.1, 8, 0, 0", "0.1, 8")).to.throw("keys[1].value");
			expect(changed("Café", `Caf${string.char(0xe9)}`)).to.throw("not UTF-8");
			expect(() => clipFromJson("[".rep(100_000))).to.throw("nest more than");
			expect(() => clipToJson(between("x", 0, 1, (t) => t))).to.throw("eases by a function");
		});
	});

	describe("clipFromCascade", () => {
		it("plays a config with its loop, delay, relative tracks and events", () => {
			const { ui, step, frame } = setUp();
			const target = frame({ Rotation: 10 });
			const clip = clipFromCascade({
				Length: 2,
				FPS: 30,
				Loop: 2,
				Delay: 1,
				Tracks: {
					Rotation: [
						{ Time: 0, Value: 0, Easing: Enum.EasingStyle.Quad, Direction: "In" },
						{ Time: 1, Value: 40 },
					],
					ZIndex: [
						{ Time: 0, Value: 2, Easing: "Step" },
						{ Time: 1, Value: 9 },
					],
					Size: [],
				},
				Settings: { Rotation: { IsRelative: true } },
				Events: [{ Time: 2, Name: "Hit", DataType: "Number", Data: "7" }],
			});
			const markers = record(ui.animation.play(target, clip).markerReached);
			step(1.5);
			expect([target.Rotation, target.ZIndex].join()).to.equal("20, 2");
			step(9);
			expect(markers.map(([, data]) => data === 7).join()).to.equal("true, true");
			expect(() =>
				clipFromCascade({ Length: 1, Tracks: { x: [{ Time: 0, Value: 0, Easing: "Wobble" }] } }),
			).to.throw('Tracks.x[0].Easing is "Wobble"');
		});
	});
};
