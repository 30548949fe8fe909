import { AnyEntity } from "@rbxts/matter";
import { Sequence, SequenceStep } from "../../../components/animation";
import { Reward } from "../../../components/popups";
import { Tree } from "../../../core/tree";
import { Tracks } from "../../animation/tracks";
import { PropertyStore } from "../../properties/property-store";
import { Entities } from "../../runtime/entities";
import { Sounds } from "../../sound/sounds";
import { WidgetMotion } from "../shared/widget-motion";
import { BodyContext, BodyHost, partOf, PopupBody } from "./body";
import { formatAmount } from "./format";
import { chestTree, OPEN, OPENING_TIME, REVEAL_TIME, revealOf, rewardTree, tileHeight } from "./skin/chest";

const COUNT_TIME = 0.9;
/** Seconds between one reward and the next, and the most that all of those gaps may add up to. */
const [STAGGER, MAX_STAGGER_TIME] = [0.18, 1.5];
/** Fast enough to end within a frame. */
const HURRY = 10_000;

interface RewardCounter {
	readonly label: TextLabel;
	readonly amount: number;
	/** A track takes this from 0 to 1. */
	progress: number;
	shown: number;
}

/** A chest that opens by itself, and whose rewards count up. A press before they are done hurries them. */
export class Chest implements PopupBody {
	readonly illustration: Tree;
	private readonly rewards: ReadonlyArray<Reward>;
	private readonly counters: RewardCounter[] = [];
	private track!: AnyEntity;
	private hasOpened = false;

	constructor(private readonly context: BodyContext) {
		const { options, resolver } = context;
		this.rewards = options.rewards ?? [];
		const height = tileHeight(this.rewards);
		const tiles = this.rewards.map((reward, index) =>
			rewardTree(reward, resolver.rich(reward.name), index + 1, height),
		);
		this.illustration = chestTree(options.chestColor, tiles);
	}

	start({ card }: BodyHost): undefined {
		const { runtime } = this.context;
		const stagger = math.min(STAGGER, MAX_STAGGER_TIME / math.max(1, this.rewards.size()));
		const parallel = this.rewards.map((reward, index): SequenceStep => {
			const steps = this.reveal(partOf(card, `Reward${index + 1}`), reward);
			return { series: [{ wait: OPENING_TIME + REVEAL_TIME + index * stagger }, { parallel: steps }] };
		});
		parallel.push({ target: partOf(card, "Chest"), clip: OPEN });

		this.track = runtime.use(WidgetMotion).play("chest", Sequence({ steps: [{ parallel }] }));
		return undefined;
	}

	update(): void {
		const { runtime, options } = this.context;
		const isOver = !runtime.world.contains(this.track);
		if (!this.hasOpened && (runtime.use(Tracks).find(this.track)?.time() ?? math.huge) >= OPENING_TIME) {
			this.hasOpened = true;
			if (options.openSound !== undefined) runtime.use(Sounds).play(options.openSound);
		}
		for (const counter of this.counters) {
			const { label, amount } = counter;
			const value =
				isOver || counter.progress >= 1 ? amount : math.round(math.modf(amount)[0] * counter.progress);
			if (value === counter.shown) continue;
			counter.shown = value;
			runtime.use(PropertyStore).set(label, "Text", formatAmount(value));
		}
	}

	takesPress(): boolean {
		const playback = this.context.runtime.use(Tracks).find(this.track);
		if (!playback || playback.playhead.speed === HURRY) return false;
		this.context.runtime.use(Tracks).patch(playback, { speed: HURRY });
		return true;
	}

	stop(): void {
		this.context.runtime.use(Entities).despawn(this.track);
	}

	private reveal(tile: GuiObject, reward: Reward): SequenceStep[] {
		const steps: SequenceStep[] = [{ target: tile, to: revealOf(reward), duration: REVEAL_TIME }];
		if (reward.amount === undefined) return steps;

		const counter = { label: partOf<TextLabel>(tile, "Amount"), amount: reward.amount, progress: 0, shown: 0 };
		this.counters.push(counter);
		return [...steps, { target: counter, to: { progress: 1 }, duration: COUNT_TIME, easing: "cubicOut" }];
	}
}
