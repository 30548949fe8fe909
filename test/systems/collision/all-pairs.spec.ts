import { HitterHandle } from "@rbxts/matter-ui";
import { setUpArena } from "../../support/collision";
import { make } from "../../support/harness";

// The check shares nothing with the library: it reads the engine after sync, and works on corners and edges.

type Point = readonly [number, number];
/** The convex hull of some corners, grown by a radius. */
interface Outline {
	readonly corners: Point[];
	readonly radius: number;
}

/** Pairs that are nearer than this to only meeting may go either way. */
const MARGIN = 0.05;

function outlineOf(element: Frame, growth: number): Outline {
	const { AbsolutePosition: position, AbsoluteSize: size } = element;
	const [x, y] = [position.X + size.X / 2, position.Y + size.Y / 2];
	if (element.Name === "circle") return { corners: [[x, y]], radius: math.min(size.X, size.Y) / 2 + growth };

	const [across, down] = [size.X / 2 + growth, size.Y / 2 + growth];
	const [reach, angle] = [math.sqrt(across ** 2 + down ** 2), math.atan2(down, across)];
	const corners = [angle, math.pi - angle, math.pi + angle, -angle].map((own): Point => {
		const turned = own + math.rad(element.AbsoluteRotation);
		return [x + reach * math.cos(turned), y + reach * math.sin(turned)];
	});
	return { corners, radius: 0 };
}

function side([ax, ay]: Point, [bx, by]: Point, [x, y]: Point): number {
	return (bx - ax) * (y - ay) - (by - ay) * (x - ax);
}

function distanceToEdge([ax, ay]: Point, [bx, by]: Point, [x, y]: Point): number {
	const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / math.max((bx - ax) ** 2 + (by - ay) ** 2, 1e-9);
	const share = math.clamp(along, 0, 1);
	return math.sqrt((ax + (bx - ax) * share - x) ** 2 + (ay + (by - ay) * share - y) ** 2);
}

function someEdge({ corners }: Outline, test: (from: Point, to: Point) => boolean): boolean {
	return corners.some((corner, index) => test(corner, corners[(index + 1) % corners.size()]));
}

function reaches(a: Outline, b: Outline): boolean {
	const [point] = a.corners;
	if (b.radius === 0 && !someEdge(b, (from, to) => side(from, to, point) < 0)) return true;
	if (a.radius > 0) return someEdge(b, (from, to) => distanceToEdge(from, to, point) < a.radius + b.radius);
	return someEdge(a, (p, q) =>
		someEdge(b, (r, s) => side(p, q, r) * side(p, q, s) < 0 && side(r, s, p) * side(r, s, q) < 0),
	);
}

function intersect(a: Outline, b: Outline): boolean {
	return reaches(a, b) || reaches(b, a);
}

function isDrawn(element: Instance): boolean {
	return !element.IsA("GuiObject") || (element.Visible && isDrawn(element.Parent!));
}

function createScene(seed: number, solid: boolean) {
	const arena = setUpArena();
	const { ui, frame } = arena;
	const random = new Random(seed);
	const between = (min: number, max: number) => random.NextNumber(min, max);
	const pick = <T extends defined>(items: T[]) => items[random.NextInteger(0, items.size() - 1)];
	const look = (largest: number) => ({
		Position: new UDim2(between(0, 0.1), between(0, 250), between(0, 0.1), between(0, 250)),
		Size: new UDim2(between(0, 0.02), between(4, largest), 0, between(4, largest)),
		AnchorPoint: new Vector2(between(0, 1), between(0, 1)),
		Rotation: between(-400, 400),
	});

	const panels = [frame({ Size: UDim2.fromOffset(300, 300) })];
	for (const _ of $range(1, 2)) {
		const panel = frame({ ...look(300), Position: UDim2.fromOffset(150, 150) }, pick(panels));
		make("UIScale", panel, { Scale: between(0.6, 1.4) });
		make("UIPadding", panel, { PaddingLeft: new UDim(0.1, 5), PaddingTop: new UDim(0, 9) });
		panels.push(panel);
	}
	const add = (largest: number) => {
		const shape = pick(["box", "box", "circle"] as Array<"box" | "circle">);
		return [frame({ ...look(largest), Name: shape }, pick(panels)), { shape, group: "scene" }] as const;
	};
	const hitters: HitterHandle[] = [];
	const colliders: Frame[] = [];
	for (const _ of $range(1, 10)) hitters.push(ui.collision.addHitter(...add(solid ? 25 : 70)));
	for (const index of $range(1, solid ? 3 : 14)) {
		const [element, options] = add(index === 1 && !solid ? 1200 : 90);
		ui.collision.addCollider(element, { ...options, solid });
		colliders.push(element);
	}
	return { ...arena, random, pick, look, panels, hitters, colliders };
}

export = () => {
	it("finds the contacts that checking all pairs on screen finds", () => {
		let [touching, apart] = [0, 0];
		for (const seed of $range(1, 5)) {
			const { ui, step, random, pick, look, panels, hitters, colliders } = createScene(seed, false);
			const elements = [...panels, ...colliders, ...hitters.map(({ instance }) => instance as Frame)];
			for (const round of $range(1, 12)) {
				for (const _ of $range(1, 3)) {
					const [element, key] = [pick(elements), pick(["Position", "Size", "Rotation", "AnchorPoint"])];
					const values = { [key]: look(120)[key as "Size"] };
					const way = random.NextInteger(1, 7);
					if (way <= 3) ui.animation.to(element, values, { duration: 0.15 });
					else if (way === 4) ui.set(element, values);
					else if (way === 5) element[key as "Size"] = values[key];
					else if (way === 6 && !panels.includes(element)) element.Parent = pick(panels);
					else if (element !== panels[0]) ui.set(element, { Visible: !element.Visible });
				}
				// Contacts on the way count too, so none may be missing after a move, and none extra after a still
				// frame.
				for (const deltaTime of [1 / 30, 0]) {
					step(deltaTime);
					const outlines = colliders.map((each) => [outlineOf(each, -MARGIN), outlineOf(each, MARGIN)]);
					for (const hitter of hitters) {
						const [found, outline] = [hitter.touching(), outlineOf(hitter.instance as Frame, 0)];
						colliders.forEach((collider, index) => {
							const [shrunk, grown] = outlines[index];
							const where = `seed ${seed}, round ${round}, collider ${index}`;
							const areDrawn = isDrawn(hitter.instance) && isDrawn(collider);
							if (!found.includes(collider)) {
								assert(!areDrawn || !intersect(outline, shrunk), `A contact is missing: ${where}`);
								apart++;
							} else if (deltaTime === 0) {
								assert(areDrawn && intersect(outline, grown), `A contact is false: ${where}`);
								touching++;
							}
						});
					}
				}
			}
			ui.destroy();
		}
		expect(math.min(touching, apart) > 200).to.equal(true);
	});

	it("never draws a hitter inside a solid", () => {
		let stops = 0;
		for (const seed of $range(1, 6)) {
			const { ui, step, pick, look, hitters, colliders } = createScene(seed, true);
			for (const round of $range(1, 20)) {
				const { Position } = look(0);
				if (round % 2 === 0) pick(hitters).instance.Position = Position;
				else ui.animation.to(pick(hitters).instance, { Position, Rotation: round * 9 }, { duration: 0.3 });
				step(1 / 30);
				const solids = colliders.map((each) => outlineOf(each, -MARGIN));
				for (const hitter of hitters) {
					const outline = outlineOf(hitter.instance as Frame, 0);
					assert(!solids.some((solid) => intersect(outline, solid)), `Inside: seed ${seed}, round ${round}`);
					stops += hitter.touching().size();
				}
			}
			ui.destroy();
		}
		expect(stops > 50).to.equal(true);
	});
};
