import React, { createElement, useEffect, useState } from "@rbxts/react";
import { createRoot } from "@rbxts/react-roblox";
import { afterSpec, createScreen, headless } from "../../support/harness";
import { frames } from "../sources";

function Basket({ onCount }: { onCount: (count: number) => unknown }) {
	const [count, setCount] = useState(0);
	useEffect(() => {
		onCount(count);
	}, [count]);
	const rows: React.Element[] = [];
	for (const index of $range(1, count)) {
		rows.push(
			createElement("textlabel", { key: `Row${index}`, LayoutOrder: index, Size: UDim2.fromOffset(90, 20) }),
		);
	}
	return createElement(
		"frame",
		{ key: "Basket", Size: UDim2.fromOffset(200, 200) },
		createElement("uilistlayout", { SortOrder: Enum.SortOrder.LayoutOrder }),
		createElement("textbutton", {
			key: "Add",
			Size: UDim2.fromOffset(90, 30),
			Text: `${count} items`,
			Event: { Activated: () => setCount((last) => last + 1) },
		}),
		...rows,
	);
}

export = () => {
	it("renders, takes clicks, runs effects and unmounts", () => {
		const screen = createScreen();
		const root = createRoot(screen);
		afterSpec(() => root.unmount());
		const counts: number[] = [];
		root.render(createElement(Basket, { onCount: (count) => counts.push(count) }));
		frames(4);

		const add = screen.FindFirstChild("Add", true) as TextButton;
		for (const _ of $range(1, 2)) {
			headless().click(add);
			frames(4);
		}
		expect(add.Text).to.equal("2 items");
		expect((screen.FindFirstChild("Row2", true) as TextLabel).AbsolutePosition.Y).to.equal(50);
		expect(counts.join(" ")).to.equal("0 1 2");

		root.unmount();
		frames(4);
		expect(screen.GetChildren().size()).to.equal(0);
	});
};
