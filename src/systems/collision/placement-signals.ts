import { onEvent, onPropertyChanged } from "../../bindings/events";
import { Placement } from "./placement";

const ABSOLUTE_KEYS = ["AbsolutePosition", "AbsoluteSize", "AbsoluteRotation"];
/** These would fire in every frame of a move, so they are disconnected while Position is polled. */
const MOVEMENT_SIGNALS = ["Position", "AbsolutePosition", "AbsoluteRotation"];

/**
 * Collects the engine's change signals for placements until they are read. A reader replaces the collection that it
 * takes, since Luau keeps an emptied table at its largest size, which makes `isEmpty` slow.
 */
export class PlacementSignals {
	/** The keys of the settings that were written. */
	written = new Map<Placement, Set<string>>();
	/** Placements whose absolute geometry has changed, and must be compared with what was predicted. */
	unverified = new Set<Placement>();
	/** Placements whose parent or modifiers have changed. */
	restructured = new Set<Placement>();
	private readonly connections = new Map<Placement, Map<string, RBXScriptConnection>>();

	/** Connects to every property that places the Instance, and drops the earlier connections. */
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
		this.unverified.delete(placement);
		this.restructured.delete(placement);
	}

	setPolled(placement: Placement, isPolled: boolean): void {
		for (const key of MOVEMENT_SIGNALS) {
			this.connections.get(placement)!.get(key)!.Disconnect();
			if (!isPolled) this.listen(placement, key);
		}
	}

	private listen(placement: Placement, key: string): void {
		const source = placement.sources.get(key);
		const connection = onPropertyChanged(source ?? placement.instance, key, () => {
			if (!source) this.unverified.add(placement);
			else this.written.set(placement, (this.written.get(placement) ?? new Set<string>()).add(key));
		});
		this.connections.get(placement)!.set(key, connection);
	}
}
