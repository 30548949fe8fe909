import { AnyEntity } from "@rbxts/matter";
import { findCamera, findHumanoid, hideCoreGui } from "../../../bindings/avatar";
import { prefersReducedMotion } from "../../../bindings/client";
import { borrowProperty, Loan } from "../../../bindings/property-overrides";
import { Goals, Tween } from "../../../components/animation";
import { curveOf } from "../../../core/animation/easing";
import { TalkOptions } from "./types";
import { BAR_TIME, BARS, BARS_IN, BARS_OUT } from "./skins/motion";
import { Elements } from "../../elements/elements";
import { Structure } from "../../runtime/sync-queue";
import { Music } from "../../sound/music";
import { Overlays } from "../shared/modal-screens";
import { Entities } from "../../runtime/entities";
import { Runtime } from "../../runtime/runtime";

const GLIDE_TIME = 0.6;
const glide = curveOf("sineInOut")!;

interface Shot {
	readonly camera: Camera;
	readonly from: CFrame;
	readonly startedAt: number;
	readonly mode: Loan;
	readonly frame: Loan;
}

/** What a talk changes in the game. It is taken at sync, and given back there, however the talk ends. */
export class Staging {
	private readonly structure: Structure;
	private readonly bars?: AnyEntity;
	private coreGui?: Loan[];
	private walk?: { readonly humanoid: Humanoid; readonly speed: Loan };
	private shot?: Shot;
	private isOver = false;

	constructor(
		private readonly runtime: Runtime,
		private readonly options: TalkOptions,
		barOrder: number,
	) {
		this.structure = runtime.use(Structure);
		if (options.music !== undefined) runtime.use(Music).setTrack(options.music);
		if (options.cinematicBars) {
			[this.bars] = runtime.use(Overlays).decorate(BARS, barOrder);
			this.moveBars(BARS_IN);
		}
	}

	/** In each frame, since a respawn brings a new Humanoid, and the camera's part may move. */
	update(): void {
		const { hideCoreGui, camera, walkSpeed } = this.options;
		if ((hideCoreGui && !this.coreGui) || camera || walkSpeed !== undefined) this.structure.atSync(this.take);
	}

	/** `lingers` lets the bars slide out. */
	strike(lingers: boolean): void {
		const { runtime, bars } = this;
		this.isOver = true;
		this.structure.atSync(() => {
			for (const loan of this.coreGui ?? []) loan.giveBack();
			this.walk?.speed.giveBack();
			this.endShot();
		});
		if (this.options.music !== undefined) runtime.use(Music).setTrack(undefined);
		runtime.use(Music).setPaused(false);

		if (bars === undefined || !lingers) return;
		this.moveBars(BARS_OUT);
		runtime.use(Overlays).despawnAfter(bars, BAR_TIME);
	}

	private moveBars(to: Goals): void {
		const target = this.runtime.use(Elements).find(this.bars!);
		// The game may have destroyed a bar, and then there is nothing to move.
		if (target) pcall(() => this.runtime.use(Entities).spawn("talk", Tween({ target, to, duration: BAR_TIME })));
	}

	private readonly take = (): void => {
		if (this.isOver) return;
		const { options } = this;
		if (options.hideCoreGui) this.coreGui ??= hideCoreGui();
		if (options.walkSpeed !== undefined) this.takeWalkSpeed(options.walkSpeed);
		if (options.camera) this.aim(options.camera);
	};

	private takeWalkSpeed(speed: number): void {
		const humanoid = findHumanoid();
		if (humanoid === this.walk?.humanoid) return;
		this.walk?.speed.giveBack();
		this.walk = humanoid && { humanoid, speed: borrowProperty(humanoid, "WalkSpeed", speed) };
	}

	private aim(part: BasePart): void {
		const { now } = this.runtime.clock;
		const camera = findCamera();
		// A respawn hands the camera back to the engine's scripts, so it is taken anew.
		if (camera !== this.shot?.camera || camera?.CameraType !== Enum.CameraType.Scriptable) this.endShot();
		if (!camera) return;

		this.shot ??= {
			camera,
			from: camera.CFrame,
			startedAt: now,
			mode: borrowProperty(camera, "CameraType", Enum.CameraType.Scriptable),
			frame: borrowProperty(camera, "CFrame", camera.CFrame),
		};
		const progress = prefersReducedMotion() ? 1 : (now - this.shot.startedAt) / GLIDE_TIME;
		const goal = progress >= 1 ? part.CFrame : this.shot.from.Lerp(part.CFrame, glide(progress));
		if (goal !== camera.CFrame) this.shot.frame.set(goal);
	}

	private endShot(): void {
		this.shot?.frame.giveBack();
		this.shot?.mode.giveBack();
		this.shot = undefined;
	}
}
