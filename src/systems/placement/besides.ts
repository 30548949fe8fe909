import { isInGame, scaleOf } from "../../bindings/geometry";
import { isShown } from "../../bindings/instances";
import { Beside, BesideData } from "../../components/placement";
import { DenseSet } from "../../core/dense-set";
import * as is from "../../core/rules";
import { validate } from "../../core/validate";
import { Elements } from "../elements/elements";
import { Measurer } from "../layout/measure";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { boundsIn, comingAncestor, Placer } from "./placer";

const DEFAULT_GAP = 4;
/** Pixels that stay free at the edge of the screen. */
const EDGE = 4;
const OUT_OF_SIGHT = -1e4;

const besideRule = is.shape({
	target: is.required(is.instanceOf("GuiObject")),
	side: is.oneOf("above", "below"),
	gap: is.between(0, 1e4),
	size: is.satisfying(
		"a Vector2 of pixels, 0 or more",
		(size) => typeIs(size, "Vector2") && size.X >= 0 && size.Y >= 0 && size.Magnitude < 1e6,
	),
});

interface BesideState {
	readonly element: GuiObject;
	readonly placer: Placer;
	data: BesideData;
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
				const element = runtime.use(Elements).instanceOf(subject, entity) as GuiObject;
				validate(`${subject}: the element`, element, is.instanceOf("GuiObject"));
				const state = { element, data, placer: new Placer(runtime, "Beside") };
				this.running.put(state);
				return state;
			},
			update: (state, data) => {
				state.data = data;
				return true;
			},
			stop: (state) => {
				this.running.put(state, false);
				state.placer.release();
			},
		});
	}

	update(): void {
		for (const state of this.running.items) this.place(state);
	}

	private place({ element, placer, data }: BesideState): void {
		const { target, side = "below", gap = DEFAULT_GAP } = data;
		const syncQueue = this.runtime.use(SyncQueue);
		const gui = comingAncestor(syncQueue, element, "LayerCollector");
		if (!gui) return;
		// An automatic size is known only once the engine has laid the element out.
		const isMeasurable =
			data.size !== undefined || element.AutomaticSize === Enum.AutomaticSize.None || isInGame(element);
		if (!isMeasurable || !isShown(target)) return placer.moveTo(element, OUT_OF_SIGHT, OUT_OF_SIGHT);

		const { Min, Max } = boundsIn(gui);
		const [minX, minY, maxX, maxY] = [Min.X + EDGE, Min.Y + EDGE, Max.X - EDGE, Max.Y - EDGE];
		const { AbsolutePosition: corner, AbsoluteSize: extent } = target;
		const [roomAbove, roomBelow] = [corner.Y - gap - minY, maxY - corner.Y - extent.Y - gap];
		const scale = math.max(isInGame(element) ? scaleOf(element) : scaleOf(gui), 0.01);
		let { X: width, Y: height } = (data.size ?? this.runtime.use(Measurer).sizeOf(element)).mul(scale);

		const fits = height <= (side === "above" ? roomAbove : roomBelow);
		const isAbove = fits ? side === "above" : roomAbove > roomBelow;
		if (data.size) {
			width = math.max(math.min(width === 0 ? extent.X : width, maxX - minX), 0);
			// Beside a target that nearly fills the screen, it covers some of the target.
			height = math.max(math.min(height, math.max(isAbove ? roomAbove : roomBelow, (maxY - minY) / 3)), 0);
		}
		placer.give(
			element,
			"Size",
			data.size && UDim2.fromOffset(math.floor(width / scale), math.floor(height / scale)),
		);

		const left = fitWithin(corner.X + (extent.X - width) / 2, width, minX, maxX);
		const top = fitWithin(isAbove ? corner.Y - gap - height : corner.Y + extent.Y + gap, height, minY, maxY);
		const anchor = element.AnchorPoint;
		placer.moveTo(element, left + anchor.X * width, top + anchor.Y * height);
	}
}
