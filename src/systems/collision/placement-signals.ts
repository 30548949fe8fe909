import { onEvent, onPropertyChanged } from "../../bindings/events";
import { Placement } from "./placement";

const ABSOLUTE_KEYS = ["AbsolutePosition", "AbsoluteSize", "AbsoluteRotation"];
/** They would fire in each frame of a journey, and say nothing that polling Position does not. */
const TRAVEL_KEYS = ["Position", "AbsolutePosition", "AbsoluteRotation"];

/**
 * What the engine has said about placements since they were last brought up to date. A reader puts a new collection in
 * the place of the one that it takes, since a table that was once large stays slow to find empty.
 */
export class PlacementSignals {
	/** The keys of the settings that were written. */
	written = new Map<Placement, Set<string>>();
	/** The engine has moved them, which may or may not have been foreseen. */
	doubted = new Set<Placement>();
	/** Their parent or their modifiers have changed. */
	restructured = new Set<Placement>();
	private readonly connections = new Map<Placement, Map<string, RBXScriptConnection>>();

	/** Listens to all that places it, in place of whatever it listened to before. */
	connect(placement: Placement): void {
		this.disconnect(placement);
		if (placement.kind === "outside") return;

		const { instance } = placement;
		const restructure = () => this.restructured.add(placement);
		const noteChild = (child: Instance) => child.IsA("UIComponent") && restructure();
		const connections = new Map([
			["Parent", onPropertyChanged(instance, "Parent", restructure)],
			["ChildAdded", onEvent(instance.ChildAdded, noteChild)],
			["ChildRemoved", onEvent(instance.ChildRemoved, noteChild)],
		]);
		this.connections.set(placement, connections);
		for (const [key] of placement.sources) this.listen(placement, key);
		if (placement.kind !== "folder") for (const key of ABSOLUTE_KEYS) this.listen(placement, key);
	}

	disconnect(placement: Placement): void {
		const connections = this.connections.get(placement);
		if (connections) for (const [, connection] of connections) connection.Disconnect();
		this.connections.delete(placement);
		this.written.delete(placement);
		this.doubted.delete(placement);
		this.restructured.delete(placement);
	}

	setTravelling(placement: Placement, isTravelling: boolean): void {
		for (const key of TRAVEL_KEYS) {
			this.connections.get(placement)!.get(key)!.Disconnect();
			if (!isTravelling) this.listen(placement, key);
		}
	}

	private listen(placement: Placement, key: string): void {
		const source = placement.sources.get(key);
		const connection = onPropertyChanged(source ?? placement.instance, key, () => {
			if (!source) this.doubted.add(placement);
			else this.written.set(placement, (this.written.get(placement) ?? new Set<string>()).add(key));
		});
		this.connections.get(placement)!.set(key, connection);
	}
}
