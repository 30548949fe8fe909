import { onEvent } from "../../../bindings/events";
import { paintKeysOf } from "../../../core/text/glyph-look";
import { GlyphPlacement } from "../../../core/text/layout";
import { Blender } from "../../properties/blender";
import { PropertyStore } from "../../properties/property-store";
import { Runtime } from "../../runtime/runtime";
import { RenderedNode } from "./rendered-node";

/** A glyph with a stroke, a shadow, a mark or a line. */
export interface Decorated {
	readonly ink: RenderedNode;
	readonly backing?: RenderedNode;
	readonly placement: GlyphPlacement;
}

const FOLLOWED = ["AnchorPoint", "Position", "Size", "Rotation", "Visible"];

/** Has decorations move and fade with their glyphs, whatever moves and fades those. */
export class Decorations {
	private readonly glyphs = new Map<unknown, { glyph: Decorated; connection: RBXScriptConnection }>();
	private glyphCount = 0;
	private stale = new Set<unknown>();
	private readonly properties: PropertyStore;
	private readonly blender: Blender;

	constructor(runtime: Runtime) {
		this.properties = runtime.use(PropertyStore);
		this.blender = runtime.use(Blender);
	}

	watch(glyph: Decorated): void {
		const instance = glyph.ink.instance as Instance & ChangedSignal;
		// The signal is for the game's own writes. The Ui's are found before they are made, so nothing lags.
		const connection =
			this.glyphs.get(instance)?.connection ?? onEvent(instance.Changed, () => this.stale.add(instance));
		if (!this.glyphs.has(instance)) this.glyphCount++;
		this.glyphs.set(instance, { glyph, connection });
		this.stale.add(instance);
	}

	unwatch(ink: RenderedNode): void {
		if (this.glyphCount === 0) return;
		this.glyphs.get(ink.instance)?.connection.Disconnect();
		if (this.glyphs.delete(ink.instance)) this.glyphCount--;
		this.stale.delete(ink.instance);
	}

	follow(): void {
		const { glyphs, stale, blender } = this;
		if (this.glyphCount === 0) return;

		blender.forEachChange(({ object }) => {
			if (glyphs.has(object)) stale.add(object);
		});
		if (stale.isEmpty()) return;

		this.stale = new Set();
		for (const instance of stale) {
			const entry = glyphs.get(instance);
			if (entry) this.copy(entry.glyph);
		}
	}

	private copy({ ink, backing, placement }: Decorated): void {
		const { properties } = this;
		const read = (key: string) => properties.get(ink.instance, key as "Name") as unknown;
		const opacity = 1 - (read(paintKeysOf(placement.shape).transparency) as number);
		if (backing) for (const key of FOLLOWED) properties.update(backing.instance, key, read(key));

		for (const holder of backing ? [ink, backing] : [ink]) {
			for (const [, { instance, look }] of holder.children) {
				if (look.fades) properties.update(instance, look.fades[0], 1 - (1 - look.fades[1]) * opacity);
			}
		}
	}
}
