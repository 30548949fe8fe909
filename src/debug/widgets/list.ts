import Plasma from "@rbxts/plasma";
import { gui, listLayout, PALETTE, ROW_HEIGHT, useGui } from "./gui";

export interface ListOptions<T> {
	/** The most rows that it shows without scrolling. */
	readonly rows: number;
	readonly rowHeight?: number;
	/** Keeps a row's controls with its item when others come and go. */
	readonly keyOf?: (item: T) => string | number;
	/** When `token` changes, the item at `index` is scrolled into view. */
	readonly reveal?: { readonly token: unknown; readonly index: number };
}

export const SCROLL_BAR_WIDTH = 6;

function drawList<T>(name: string, items: ReadonlyArray<T>, options: ListOptions<T>, drawRow: (item: T) => void): void {
	const { rows, rowHeight = ROW_HEIGHT, keyOf, reveal } = options;
	const frame = useGui("ScrollingFrame", {
		Name: name,
		Size: new UDim2(1, 0, 0, math.min(items.size(), rows) * rowHeight),
		CanvasSize: UDim2.fromOffset(0, items.size() * rowHeight),
		BackgroundColor3: PALETTE.well,
		BackgroundTransparency: 0,
		ScrollBarImageColor3: PALETTE.muted,
		ScrollBarThickness: SCROLL_BAR_WIDTH,
		ScrollingDirection: Enum.ScrollingDirection.Y,
	});
	Plasma.useEffect(() => {
		if (!reveal || reveal.index < 0) return;
		const top = math.clamp(frame.CanvasPosition.Y / rowHeight, reveal.index + 1 - rows, reveal.index);
		frame.CanvasPosition = new Vector2(0, math.max(top, 0) * rowHeight);
	}, reveal?.token ?? false);

	const first = items.size() > rows ? math.max(frame.CanvasPosition.Y.idiv(rowHeight), 0) : 0;
	for (const index of $range(first, math.min(first + rows, items.size() - 1))) {
		if (keyOf) Plasma.useKey(keyOf(items[index]));
		const place = { Position: UDim2.fromOffset(0, index * rowHeight), Size: new UDim2(1, 0, 0, rowHeight) };
		gui("Frame", place, () => {
			listLayout({ FillDirection: Enum.FillDirection.Horizontal, Wraps: rowHeight > ROW_HEIGHT });
			drawRow(items[index]);
		});
	}
}

/** A scrolling list that draws only the rows in view, so that its length costs nothing. */
export const list = Plasma.widget(drawList) as typeof drawList;
