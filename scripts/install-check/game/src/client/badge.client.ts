import { createUi, themed } from "@rbxts/matter-ui";

createUi().tree.create({
	className: "ScreenGui",
	name: "Badge",
	properties: { ScreenInsets: "None" },
	children: [{ className: "Frame", properties: { Size: [0, 20, 0, 20], BackgroundColor3: themed("accent") } }],
});
