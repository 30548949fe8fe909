// What the compiler must accept and refuse. Only `npm run lint` reads this file, since roblox-ts forbids its
// directives.

import { Element, List, Properties, themed, Tree, Tween, Ui, ValuesFor } from "../src";

declare const ui: Ui;
declare const frame: Frame;
declare const names: string[];

Properties({ Text: "x", Image: "any name passes without a class", BackgroundColor3: themed("accent") });
Properties<TextLabel>({ Text: "x", TextColor3: "#f00", "Size.X.Offset": 4, "UIScale/Scale": 2 });
// @ts-expect-error A label has no such property.
Properties<TextLabel>({ Txet: "x" });

Tween({ to: { Position: new UDim2(), BackgroundColor3: themed("accent") } satisfies ValuesFor<Frame> });
// @ts-expect-error A frame has no such property.
Tween({ to: { Postion: new UDim2() } satisfies ValuesFor<Frame> });

ui.animation.to(frame, { Rotation: 90, "Size.X.Offset": 4 } satisfies ValuesFor<Frame>);
// @ts-expect-error A rotation is a number.
ui.animation.to(frame, { Rotation: "fast" } satisfies ValuesFor<Frame>);

const Size = new UDim2();
const good = (key: string) => ({ key, className: "TextLabel", properties: { Size, Text: key } }) satisfies Tree;
// @ts-expect-error A frame has no text, although its Size is right.
const _bad = (key: string) => ({ key, className: "Frame", properties: { Size, Text: key } }) satisfies Tree;
Element({ tree: { key: "bag", className: "Frame", children: [false, ...names.map(good)] } });

List({ items: names, keyOf: (name) => name.lower(), render: good, cellSize: Vector2.one });
for (const [, { Text }, { items }] of ui.world.query(Properties, List)) print(Text?.upper(), items.size());
