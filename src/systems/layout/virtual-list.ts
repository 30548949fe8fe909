import { Trove } from "@rbxts/trove";
import { onPropertyChanged, watchPadding } from "../../bindings/events";
import { focusedTextBox, selectedObject } from "../../bindings/input/targets";
import { ListData } from "../../components/views";
import { isSame, isSameDataExcept } from "../../core/equality";
import { safeCall } from "../../core/safe-call";
import { describe, isFinite, messageOf, refuse } from "../../core/validate";
import { Selection } from "../input/selection";
import { PropertyStore } from "../properties/property-store";
import { Entities } from "../runtime/entities";
import { Runtime } from "../runtime/runtime";
import { SyncQueue } from "../runtime/sync-queue";
import { CellGrid } from "./arrangement";
import { Container } from "./container";
import { ItemKey, ListCells } from "./list-cells";
import { Measurer } from "./measure";
import { readCellSize } from "./rules";

/** Lines of cells that are built beyond each edge of the view, so that the gamepad has a neighbour to move to. */
const OVERSCAN = 1;

/** Where `scrollTo` puts an item. "nearest" scrolls only as far as is needed to show it. */
export type ScrollAlignment = "start" | "center" | "end" | "nearest";

/** One `List`: its items by key, and the window of them that has cells. */
export class VirtualList {
	private readonly container: Container;
	private readonly cells: ListCells;
	private readonly trove = new Trove();
	private items: ReadonlyArray<unknown> = [];
	private keys: ReadonlyArray<ItemKey> = [];
	private indexByKey = new Map<ItemKey, number>();
	/** The keys as they were when the cells were last drawn. An item that is not among them is new. */
	private drawnKeys = this.indexByKey;
	private isStale = true;
	private schedule?: object;
	private request?: { readonly key: ItemKey; readonly align: ScrollAlignment };
	/** The inputs of the last `draw`. While they stay the same, nothing is drawn again. */
	private seen?: { readonly scroll: Vector2; readonly size: UDim2; readonly selected?: GuiObject };

	constructor(
		private readonly runtime: Runtime,
		private readonly host: { readonly heldElement?: GuiObject },
		private readonly frame: ScrollingFrame,
		private data: ListData,
		subject: string,
	) {
		this.setData(subject, data);
		if (data.startAt !== undefined) this.scrollTo(data.startAt, "center");
		this.container = new Container(runtime, frame);
		this.cells = new ListCells(runtime, this.container);
		const invalidate = () => (this.isStale = true);
		this.trove.add(onPropertyChanged(frame, "AbsoluteSize", invalidate));
		this.trove.add(onPropertyChanged(frame, "ScrollBarThickness", invalidate));
		watchPadding(frame, this.trove, invalidate);
	}

	/** Takes a new value. Two items with one key are refused, and the list stays as it was. */
	setData(subject: string, data: ListData): void {
		const { items, keyOf, kind, gap = 0 } = data;
		const cellSize = readCellSize(data.cellSize)!;
		if ((kind === "row" ? cellSize.X : cellSize.Y) + gap < 1)
			refuse(`${subject}.cellSize is ${describe(cellSize)}; with the gap, a cell must be at least 1 pixel long.`);

		const isSameItems =
			items.size() === this.items.size() &&
			(items as defined[]).every((item, index) => item === this.items[index]);
		if (!isSameItems) {
			const [answered, keys] = safeCall(() => (items as defined[]).map((item) => keyOf(item) ?? false));
			if (!answered) refuse(`${subject}.keyOf failed: ${messageOf(keys)}`);
			this.indexByKey = indexKeys(subject, keys as ItemKey[]);
			this.keys = keys as ItemKey[];
			this.items = table.clone(items as unknown[]);
		}
		const isReloaded = this.schedule !== this.runtime.schedule;
		const isNewRender =
			data.render !== this.data.render && (isReloaded || !isSameSource(data.render, this.data.render));
		this.schedule = this.runtime.schedule;
		if (isNewRender) this.cells.invalidate();
		if (isNewRender || !isSameItems || !isSameDataExcept(data, this.data, ITEMS)) this.isStale = true;
		this.data = data;
	}

	has(key: ItemKey): boolean {
		return this.indexByKey.has(key);
	}

	scrollTo(key: ItemKey, align: ScrollAlignment): void {
		this.request = { key, align };
		this.isStale = true;
	}

	/** The scroll position is polled, since its signal may come a frame late and leave the edge of the view empty. */
	update(): void {
		const { frame, seen } = this;
		const properties = this.runtime.use(PropertyStore);
		const [scroll, size, selected] = [
			properties.get(frame, "CanvasPosition"),
			properties.get(frame, "Size"),
			selectedObject(),
		];
		if (!this.isStale && scroll === seen!.scroll && size === seen!.size && selected === seen!.selected) return;

		const selectedKey = this.keyAt(selected);
		if (selectedKey !== undefined && selected !== seen?.selected)
			this.request ??= { key: selectedKey, align: "nearest" };
		this.isStale = false;
		this.seen = { scroll, size, selected };
		const selectedIndex = selectedKey === undefined ? undefined : this.drawnKeys.get(selectedKey);
		this.draw(scroll, [
			selectedKey ?? false,
			this.keyAt(focusedTextBox()) ?? false,
			this.keyAt(this.host.heldElement) ?? false,
		]);
		if (selectedIndex !== undefined && !this.has(selectedKey!)) this.selectCellAt(selectedIndex);
	}

	/** The selected item has been removed, and the gamepad goes on from the one that takes its place. */
	private selectCellAt(index: number): void {
		const cell = this.cells.byKey.get(this.keys[math.min(index, this.keys.size() - 1)])?.node.instance;
		const target =
			cell && [cell, ...cell.GetDescendants()].find((part) => part.IsA("GuiObject") && part.Selectable);
		if (target) this.runtime.use(Selection).set(target as GuiObject);
	}

	destroy(): void {
		this.trove.clean();
		this.cells.destroy();
		this.container.destroy();
	}

	/**
	 * `held` are the items that the player has selected, types in or drags, which keep their cells wherever they are.
	 */
	private draw(scroll: Vector2, held: ReadonlyArray<ItemKey | false>): void {
		const { data, cells, container, items, keys, indexByKey } = this;
		const isRow = data.kind === "row";
		const given = readCellSize(data.cellSize)!;
		const grid = container.fit(data, (room) => {
			const cell = new Vector2(given.X === 0 ? room.X : given.X, given.Y === 0 ? room.Y : given.Y);
			return new CellGrid(data, cell, items.size(), room);
		});

		const view = this.runtime.use(Measurer).sizeOf(this.frame);
		const length = isRow ? view.X : view.Y;
		const offset = this.takeRequest(grid, isRow ? scroll.X : scroll.Y, length);

		// The window has the same number of lines wherever it is, so that scrolling only ever reuses cells.
		const lineCount = math.ceil(items.size() / grid.perLine);
		const windowLines = math.ceil(length / grid.stride) + 1 + 2 * OVERSCAN;
		const top = math.floor((offset - this.leadingPadding()) / grid.stride) - OVERSCAN;
		const firstLine = math.max(math.min(top, lineCount - windowLines), 0);
		const wanted: number[] = [];
		for (const index of $range(
			firstLine * grid.perLine,
			math.min((firstLine + windowLines) * grid.perLine, items.size()) - 1,
		))
			wanted.push(index);
		for (const key of held) {
			const index = key === false ? undefined : indexByKey.get(key);
			if (index !== undefined && !wanted.includes(index)) wanted.push(index);
		}

		const wantedKeys = new Set(wanted.map((index) => keys[index]));
		for (const [key] of table.clone(cells.byKey)) {
			if (!indexByKey.has(key)) cells.remove(key);
			else if (!wantedKeys.has(key)) cells.scrollOut(key);
		}
		for (const index of wanted) {
			const cell = cells.show(keys[index], items[index], data.render, !this.drawnKeys.has(keys[index]));
			if (!cell) continue;
			container.resize(cell, grid.cell);
			container.place(cell, grid.cornerOf(index), grid.cell, true, data.spring);
		}
		cells.sweep(indexByKey);
		this.drawnKeys = indexByKey;
		this.runtime.use(Entities).read();
	}

	/** Carries out a waiting `scrollTo`. Returns the scroll offset that this frame will show. */
	private takeRequest(grid: CellGrid, offset: number, length: number): number {
		const { request, frame } = this;
		const index = request && this.indexByKey.get(request.key);
		this.request = undefined;
		if (!request || index === undefined) return offset;

		const isRow = this.data.kind === "row";
		const start = this.leadingPadding() + index.idiv(grid.perLine) * grid.stride;
		const atEnd = start + (isRow ? grid.cell.X : grid.cell.Y) - length;
		const offsets = {
			start,
			center: (start + atEnd) / 2,
			end: atEnd,
			nearest: math.min(math.max(offset, atEnd), start),
		};
		const wanted = math.max(offsets[request.align], 0);
		if (wanted === offset) return offset;

		// The engine clamps the position to the canvas, so it is written after the canvas has its size.
		this.runtime
			.use(SyncQueue)
			.atSync(() => (frame.CanvasPosition = isRow ? new Vector2(wanted, 0) : new Vector2(0, wanted)));
		return wanted;
	}

	private leadingPadding(): number {
		const padding = this.frame.FindFirstChildOfClass("UIPadding");
		if (!padding) return 0;
		const [side, size] =
			this.data.kind === "row"
				? [padding.PaddingLeft, this.frame.AbsoluteSize.X]
				: [padding.PaddingTop, this.frame.AbsoluteSize.Y];
		return side.Scale * size + side.Offset;
	}

	/** The key of the cell that is, or holds, an Instance. */
	private keyAt(instance: Instance | undefined): ItemKey | undefined {
		if (!instance?.IsDescendantOf(this.frame)) return undefined;
		for (const [key, { node }] of this.cells.byKey)
			if (node.instance === instance || node.instance.IsAncestorOf(instance)) return key;
	}
}

/** Closures of one function count as the same, since a system makes a new one in every frame. */
function isSameSource(a: Callback, b: Callback): boolean {
	return isSame([...debug.info(a, "sl")], [...debug.info(b, "sl")]);
}

const ITEMS = new ReadonlySet(["items"]);

function indexKeys(subject: string, keys: ReadonlyArray<ItemKey>): Map<ItemKey, number> {
	const indexByKey = new Map<ItemKey, number>();
	keys.forEach((key, index) => {
		if (!typeIs(key, "string") && !isFinite(key))
			refuse(`${subject}.keyOf gave no string or finite number for items[${index}].`);
		const first = indexByKey.get(key);
		if (first !== undefined)
			refuse(
				`${subject}.items[${index}] has the key ${describe(key)}, as has items[${first}]; give each item its own key.`,
			);
		indexByKey.set(key, index);
	});
	return indexByKey;
}
