import { prefersReducedMotion } from "../../../bindings/client";
import { isShown } from "../../../bindings/instances";
import { DenseSet } from "../../../core/dense-set";
import { safeCall } from "../../../core/safe-call";
import { BUILT_IN_EFFECTS, TextEffect } from "../../../core/text/effects";
import { messageOf } from "../../../core/validate";
import { Runtime } from "../../runtime/runtime";
import { MarkupReader } from "../markup-reader";
import { BlockState } from "./block-state";
import { EffectRun } from "./effect-run";

/** Runs the effects of the blocks that have any. One whose effects have all ended leaves the list. */
export class GlyphEffects {
	private readonly effects = new Map<string, TextEffect>();
	private readonly awake = new DenseSet<BlockState>();

	constructor(private readonly runtime: Runtime) {
		for (const [name, effect] of pairs(BUILT_IN_EFFECTS)) this.effects.set(name, effect);
	}

	define(name: string, effect: TextEffect): void {
		this.effects.set(name, effect);
		this.runtime.use(MarkupReader).effects.add(name);
	}

	/** Starts the effects of a block that has just been drawn, and shows their first frame. */
	start(block: BlockState): void {
		const run = new EffectRun(block.glyphs, block.content.markup.scopes, block.settings.rotation, this.effects);
		block.effects = run.isEmpty() ? undefined : run;
		this.wake(block);
		if (block.effects) this.run(block);
	}

	stop(block: BlockState): void {
		block.effects?.undo();
		block.effects = undefined;
		this.awake.put(block, false);
	}

	wake(block: BlockState): void {
		if (block.effects) this.awake.put(block);
	}

	advance(): void {
		// From the end, because removing a block moves the last one into its place.
		const { items } = this.awake;
		for (const index of $range(items.size() - 1, 0, -1)) {
			const block = items[index] as BlockState | undefined;
			if (block && isShown(block.frame)) this.run(block);
		}
	}

	private run(block: BlockState): void {
		const run = block.effects!;
		const { startedAt, shownAt, shown } = block.drawn!.content;
		const { now } = this.runtime.clock;
		const ageOf = (source: number) => now - math.max(shownAt[source] ?? 0, startedAt!);
		const [succeeded, answer] = safeCall(() => {
			run.apply(now - startedAt!, ageOf, shown, prefersReducedMotion());
			return shown === 0 || ageOf(shown - 1) >= run.lifetime(prefersReducedMotion());
		});
		if (succeeded) {
			if (answer === true) this.awake.put(block, false);
			return;
		}

		if (this.effects.delete(run.current!))
			this.runtime.report(`The effect <${run.current}> was set aside: ${messageOf(answer)}`);
		this.stop(block);
		if (!block.stopped) this.start(block);
	}
}
