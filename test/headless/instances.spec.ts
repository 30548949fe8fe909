import { CollectionService, RunService } from "@rbxts/services";
import { createScreen, headless, make } from "../support/harness";
import { logEvents } from "./support";

type Loose = Record<string, unknown>;

// These hold in Studio too, where they check the stand-in's facts against the engine.
export = () => {
	describe("properties", () => {
		it("throws on unknown members, wrong types and read-only properties", () => {
			const frame = new Instance("Frame") as unknown as Loose;
			expect(() => frame.Colour).to.throw("not a valid member");
			expect(() => (frame.Colour = 1)).to.throw("not a valid member");
			expect(() => (frame.Size = 1)).to.throw();
			expect(() => (frame.AutomaticSize = Enum.Font.Arial)).to.throw();
			expect(() => (frame.AbsoluteSize = Vector2.one)).to.throw();
			expect(() => new Instance("GuiObject" as "Frame")).to.throw();
		});

		it("stores floats as float32, and cuts offsets", () => {
			const frame = make("Frame", undefined, { Rotation: 0.1, Position: new UDim2(0, 1.7, 0, 0) });
			expect(frame.Rotation).to.equal(0.10000000149011612);
			expect(frame.Position.X.Offset).to.equal(1);
			expect(make("TextLabel", undefined, { TextSize: 300 }).TextSize).to.equal(100);
		});

		it("has one of each enum item, and typeof knows the engine's types", () => {
			const frame = new Instance("Frame");
			expect(new Map([[Enum.AutomaticSize.None, 1]]).get(frame.AutomaticSize as never)).to.equal(1);
			expect([typeOf(frame), typeOf(frame.Changed), typeOf(frame.AutomaticSize)].join()).to.equal(
				"Instance, RBXScriptSignal, EnumItem",
			);
		});

		it("checks a sequence's keypoints", () => {
			const point = (time: number) => new NumberSequenceKeypoint(time, 0);
			expect(() => new NumberSequence([point(0)])).to.throw();
			expect(() => new NumberSequence([point(0.1), point(1)])).to.throw();
			const many = table.create(21, 0).map((_, index) => point(index / 20));
			expect(() => new NumberSequence(many)).to.throw();
			expect(new NumberSequence([point(0), point(0), point(1)]).Keypoints.size()).to.equal(3);
		});

		it("announces a change, and not an equal write", () => {
			const frame = new Instance("Frame");
			let changes = 0;
			frame.GetPropertyChangedSignal("Visible").Connect(() => changes++);
			frame.Visible = true;
			frame.Visible = false;
			task.wait();
			expect(changes).to.equal(1);
		});

		it("throws on what bears on geometry or input and is not modelled", () => {
			headless();
			const frame = make("Frame", createScreen(), { Size: UDim2.fromOffset(50, 50), Draggable: false });
			expect(() => (frame.Draggable = true)).to.throw("Frame.Draggable is not modelled");
			expect(() => new Instance("UIPageLayout").PageEnter).to.throw("UIPageLayout.PageEnter is not modelled");
			expect(() => make("StyleLink", frame, { StyleSheet: new Instance("StyleSheet") })).to.throw("not modelled");
			const starterGui = game.GetService("StarterGui") as unknown as Loose;
			expect(() => (starterGui.ResetPlayerGuiOnSpawn = false)).to.throw("not modelled");
			expect(() => new Instance("Humanoid").RootPart).to.throw("not modelled");
			make("UIDragDetector", frame);
			const { errors } = headless().capture(() => {
				headless().click(frame);
				task.wait();
			});
			expect(errors[0].match("Dragging by .+ is not modelled")[0]).to.be.ok();
		});

		it("passes a value object's value to Changed", () => {
			const value = new Instance("NumberValue");
			let heard: unknown;
			value.Changed.Connect((changed) => (heard = changed));
			value.Value = 5;
			task.wait();
			expect(heard).to.equal(5);
		});

		it("writes four corners through CornerRadius, and reads the top left", () => {
			const corner = make("UICorner", undefined, { CornerRadius: new UDim(0, 3) });
			expect(corner.BottomRightRadius.Offset).to.equal(3);
			corner.BottomLeftRadius = new UDim(0, 1);
			expect(corner.CornerRadius.Offset).to.equal(3);
			corner.TopLeftRadius = new UDim(0, 9);
			expect(corner.CornerRadius.Offset).to.equal(9);
		});
	});

	describe("destruction", () => {
		it("locks Parent, disconnects, and reaches descendants", () => {
			const screen = createScreen();
			const parent = make("Frame", screen);
			const child = make("Frame", parent);
			let heard = 0;
			const connection = child.Destroying.Connect(() => heard++);
			parent.Destroy();
			task.wait();
			expect(heard).to.equal(1);
			expect(connection.Connected).to.equal(false);
			expect(child.Parent).never.to.be.ok();
			expect(() => (parent.Parent = screen)).to.throw("locked");
			expect(() => (parent.Parent = parent)).to.throw("locked");
		});

		it("names the Instance that moved in AncestryChanged", () => {
			const parent = make("Frame", undefined);
			let moved: Instance | undefined;
			make("Frame", parent).AncestryChanged.Connect((child) => (moved = child));
			parent.Parent = createScreen();
			task.wait();
			expect(moved).to.equal(parent);
		});

		it("tells of a move in Studio's order", () => {
			const root = make("Folder", undefined, { Name: "Root" });
			const [from, to] = ["From", "To"].map((Name) => make("Folder", root, { Name }));
			const moved = make("Folder", from, { Name: "Moved" });
			const [first, second] = ["First", "Second"].map((Name) => make("Folder", moved, { Name }));
			const deep = make("Folder", first, { Name: "Deep" });
			const events = ["DescendantRemoving", "ChildRemoved", "ChildAdded", "AncestryChanged", "Changed", "Parent"];
			const log = logEvents([root, from, to, moved, first, second, deep], events);
			moved.Parent = to;
			expect(log()).to.equal(
				"From.DescendantRemoving ".rep(4) +
					"From.ChildRemoved To.ChildAdded Deep.AncestryChanged First.AncestryChanged " +
					"Second.AncestryChanged Moved.AncestryChanged Moved.Changed Moved.Parent",
			);
		});

		it("destroys children in order, while their parent still hears them go", () => {
			const parent = make("Folder", undefined, { Name: "P" });
			const children = ["A", "B"].map((Name) => make("Folder", parent, { Name }));
			const log = logEvents([parent, ...children], ["Destroying", "ChildRemoved"]);
			parent.Destroy();
			expect(log()).to.equal("P.Destroying A.Destroying P.ChildRemoved B.Destroying P.ChildRemoved");
		});

		it("is locked already in Destroying, and destroys a child that is moved out meanwhile", () => {
			const root = make("Folder", undefined);
			const dying = make("Folder", root);
			const child = make("Folder", dying);
			let couldMove = true;
			dying.Destroying.Connect(() => (couldMove = pcall(() => (dying.Parent = createScreen()))[0]));
			root.ChildRemoved.Once(() => pcall(() => (child.Parent = root)));
			dying.Destroy();
			task.wait();
			expect(couldMove).to.equal(false);
			expect(child.Parent).never.to.be.ok();
		});

		it("refuses to watch an empty tag", () => {
			expect(() => CollectionService.GetInstanceAddedSignal("")).to.throw("Empty tag");
		});

		it("announces tags only inside the DataModel", () => {
			const frame = make("Frame", undefined);
			frame.AddTag("Spec");
			expect(CollectionService.GetTagged("Spec").size()).to.equal(0);
			frame.Parent = createScreen();
			expect(CollectionService.GetTagged("Spec")[0]).to.equal(frame);
		});
	});

	describe("signals and time", () => {
		it("runs handlers inside the call or after it, by mode, and Disconnect discards queued calls", () => {
			const defers = headless().defersSignals();
			const bindable = new Instance("BindableEvent");
			let calls = 0;
			const connection = bindable.Event.Connect(() => calls++);
			bindable.Fire();
			expect(calls).to.equal(defers ? 0 : 1);
			task.wait();
			bindable.Fire();
			connection.Disconnect();
			task.wait();
			expect(calls).to.equal(defers ? 1 : 2);
		});

		it("stops a handler that fires itself at a depth of 10", () => {
			const bindable = new Instance("BindableEvent");
			let calls = 0;
			bindable.Event.Connect(() => {
				calls++;
				bindable.Fire();
			});
			const { errors } = headless().capture(() => {
				bindable.Fire();
				task.wait();
			});
			expect(calls).to.equal(10);
			expect(errors.size()).to.equal(1);
		});

		it("keeps the order of a frame", () => {
			RunService.Heartbeat.Wait();
			const order: string[] = [];
			RunService.BindToRenderStep("spec", 1, () => order.push("bound"));
			for (const name of ["Heartbeat", "PostSimulation", "PreSimulation", "PreAnimation", "PreRender"] as const) {
				RunService[name].Once(() => order.push(name));
			}
			task.delay(0, () => order.push("delay"));
			task.wait(0.05);
			RunService.UnbindFromRenderStep("spec");
			expect(order.filter((_, index) => index < 7).join(" ")).to.equal(
				"bound PreRender PreAnimation PreSimulation PostSimulation delay Heartbeat",
			);
		});

		it("moves os.clock by frames", () => {
			headless().setFrameTime(0.25);
			const before = os.clock();
			expect(task.wait(0.6)).to.be.near(0.75);
			expect(os.clock() - before).to.be.near(0.75);
		});
	});
};
