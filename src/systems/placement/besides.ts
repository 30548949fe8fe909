import { insetArea } from "../../bindings/client";
import { isInGame, scaleOf } from "../../bindings/geometry";
import { isShown } from "../../bindings/instances";
import { Beside, BesideData } from "../../components/placement";
import { readValue } from "../../core/data/values";
import { DenseSet } from "../../core/dense-set";
import * as is from "../../core/rules";
import { guiObjectOf, PartFinder, partRule } from "../elements/part-finder";
import { Measurer } from "../layout/measure";
import { TemporaryValues } from "../properties/temporary-values";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { ancestorAfterSync, moveTo } from "./screen-space";

const DEFAULT_GAP = 4;
/** Pixels that stay free at the edge of the screen. */
const EDGE = 4;
const OUT_OF_SIGHT = -1e4;

/** JSON writes a size as a list, so it is read like any other written value. */
function readSize(written: unknown): Vector2 | undefined {
	const size = written === undefined ? undefined : (readValue("size", "Vector2", written) as Vector2 | undefined);
	return size && size.X >= 0 && size.Y >= 0 && size.Magnitude < 1e6 ? size : undefined;
}

const besideRule = is.shape({
	target: is.required(partRule),
	side: is.oneOf("above", "below"),
	gap: is.between(0, 1e4),
	size: is.satisfying("a Vector2 of pixels, 0 or more", (size) => readSize(size) !== undefined),
});

interface BesideState {
	readonly element: GuiObject;
	readonly values: TemporaryValues;
	readonly finder: PartFinder;
	data: BesideData;
	target: GuiObject;
	size?: Vector2;
}

/** The area of the screen that an element of a GUI must stay in. */
function boundsIn(gui: LayerCollector): Rect {
	return gui.IsA("ScreenGui")
		? insetArea(Enum.ScreenInsets.CoreUISafeInsets)
		: new Rect(gui.AbsolutePosition, gui.AbsolutePosition.add(gui.AbsoluteSize));
}

function findTarget(subject: string, finder: PartFinder, { target }: BesideData): GuiObject {
	// A target that is destroyed is not refused; the element only goes out of sight.
	return finder.search(() => (typeIs(target, "Instance") ? target : finder.resolve(`${subject}: target`, target)));
}

/** The start of a length that is as near to `wanted` as the limits allow. One that is too long starts at `min`. */
function fitWithin(wanted: number, length: number, min: number, max: number): number {
	return math.max(math.min(wanted, max - length), min);
}

/** Runs `Beside` components. */
export class Besides {
	private readonly running = new DenseSet<BesideState>();

	constructor(private readonly runtime: Runtime) {
		runtime.use(Entities).observe<BesideData, BesideState>(Beside, {
			rule: besideRule,
			usesElement: () => true,
			lastsThroughExit: true,
			start: (entity, data, subject) => {
				const element = guiObjectOf(runtime, subject, entity);
				const finder = new PartFinder(runtime, runtime.use(SyncQueue).parentOf(element) ?? element);
				const target = findTarget(subject, finder, data);
				const values = new TemporaryValues(runtime, "Beside");
				const state = { element, values, finder, data, target, size: readSize(data.size) };
				this.running.put(state);
				return state;
			},
			update: (state, data, _previous, subject) => {
				state.target = findTarget(subject, state.finder, data);
				state.size = readSize(data.size);
				state.data = data;
				return true;
			},
			stop: (state) => {
				this.running.put(state, false);
				state.finder.destroy();
				state.values.release();
			},
		});
	}

	update(): void {
		for (const state of this.running.items) {
			if (state.finder.isOutdated)
				this.runtime.attempt(
					"A new part",
					() => (state.target = findTarget("Beside", state.finder, state.data)),
				);
			this.place(state);
		}
	}

	private place({ element, values, data, target, size }: BesideState): void {
		const { side = "below", gap = DEFAULT_GAP } = data;
		const syncQueue = this.runtime.use(SyncQueue);
		const gui = ancestorAfterSync(syncQueue, element, "LayerCollector");
		if (!gui) return;
		// An automatic size is known only once the engine has laid the element out.
		const isMeasurable =
			size !== undefined || element.AutomaticSize === Enum.AutomaticSize.None || isInGame(element);
		if (!isMeasurable || !isShown(target)) return moveTo(syncQueue, values, element, OUT_OF_SIGHT, OUT_OF_SIGHT);

		const { Min, Max } = boundsIn(gui);
		const [minX, minY, maxX, maxY] = [Min.X + EDGE, Min.Y + EDGE, Max.X - EDGE, Max.Y - EDGE];
		const { AbsolutePosition: corner, AbsoluteSize: extent } = target;
		const [roomAbove, roomBelow] = [corner.Y - gap - minY, maxY - corner.Y - extent.Y - gap];
		const scale = math.max(isInGame(element) ? scaleOf(element) : scaleOf(gui), 0.01);
		let { X: width, Y: height } = (size ?? this.runtime.use(Measurer).sizeOf(element)).mul(scale);

		const fits = height <= (side === "above" ? roomAbove : roomBelow);
		const isAbove = fits ? side === "above" : roomAbove > roomBelow;
		if (size) {
			width = math.max(math.min(width === 0 ? extent.X : width, maxX - minX), 0);
			// Beside a target that nearly fills the screen, it covers some of the target.
			height = math.max(math.min(height, math.max(isAbove ? roomAbove : roomBelow, (maxY - minY) / 3)), 0);
		}
		values.give(element, "Size", size && UDim2.fromOffset(math.floor(width / scale), math.floor(height / scale)));

		const left = fitWithin(corner.X + (extent.X - width) / 2, width, minX, maxX);
		const top = fitWithin(isAbove ? corner.Y - gap - height : corner.Y + extent.Y + gap, height, minY, maxY);
		const anchor = element.AnchorPoint;
		moveTo(syncQueue, values, element, left + anchor.X * width, top + anchor.Y * height);
	}
}
