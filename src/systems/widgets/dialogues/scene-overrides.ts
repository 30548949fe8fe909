import { AnyEntity } from "@rbxts/matter";
import { findHumanoid, hideCoreGui } from "../../../bindings/avatar";
import { prefersReducedMotion } from "../../../bindings/client";
import { overrideProperty, PropertyOverride } from "../../../bindings/property-overrides";
import { currentCamera } from "../../../bindings/world";
import { Goals, Tween } from "../../../components/animation";
import { TalkOptions } from "../../../components/dialogues";
import { curveOf } from "../../../core/animation/easing";
import { Elements } from "../../elements/elements";
import { Runtime } from "../../runtime/runtime";
import { SyncQueue } from "../../runtime/sync-queue";
import { Music } from "../../sound/music";
import { ModalScreens } from "../shared/modal-screens";
import { WidgetMotion } from "../shared/widget-motion";
import { BAR_TIME, BARS, BARS_IN, BARS_OUT } from "./skins/motion";

/** The options of a talk that change something in the game. */
export const SCENE_FIELDS = ["camera", "cinematicBars", "hideBackpack", "hideCoreGui", "music", "walkSpeed"] as const;

const GLIDE_TIME = 0.6;
const glide = curveOf("sineInOut")!;

interface CameraOverride {
	readonly camera: Camera;
	readonly from: CFrame;
	readonly startedAt: number;
	readonly mode: PropertyOverride;
	readonly frame: PropertyOverride;
}

/** Applies a talk's changes to the camera, the character and the core GUI, and undoes them however it ends. */
export class SceneOverrides {
	private readonly syncQueue: SyncQueue;
	private readonly bars?: AnyEntity;
	private coreGui?: PropertyOverride[];
	private walk?: { readonly humanoid: Humanoid; readonly speed: PropertyOverride };
	private cameraOverride?: CameraOverride;
	private isOver = false;

	constructor(
		private readonly runtime: Runtime,
		private readonly options: TalkOptions,
		barOrder: number,
	) {
		this.syncQueue = runtime.use(SyncQueue);
		if (options.music !== undefined) runtime.use(Music).setTrack(options.music);
		if (options.cinematicBars) {
			[this.bars] = runtime.use(ModalScreens).decorate(BARS, barOrder);
			this.moveBars(BARS_IN);
		}
	}

	/** Runs in each frame, since a respawn brings a new Humanoid, and the camera's part may move. */
	update(): void {
		const { camera, walkSpeed } = this.options;
		if (!this.coreGui || camera || walkSpeed !== undefined) this.syncQueue.atSync(this.take);
	}

	/** With `lingers`, the bars slide out before they are removed. */
	restore(lingers: boolean): void {
		const { runtime, bars } = this;
		this.isOver = true;
		this.syncQueue.atSync(() => {
			for (const applied of this.coreGui ?? []) applied.restore();
			this.walk?.speed.restore();
			this.restoreCamera();
		});
		if (this.options.music !== undefined) runtime.use(Music).setTrack(undefined);
		runtime.use(Music).setPaused(false);

		if (bars === undefined || !lingers) return;
		this.moveBars(BARS_OUT);
		runtime.use(ModalScreens).despawnAfter(bars, BAR_TIME);
	}

	private moveBars(to: Goals): void {
		const target = this.runtime.use(Elements).find(this.bars!);
		// The game may have destroyed a bar, and then there is nothing to move.
		if (target) pcall(() => this.runtime.use(WidgetMotion).play("talk", Tween({ target, to, duration: BAR_TIME })));
	}

	private readonly take = (): void => {
		if (this.isOver) return;
		const { options } = this;
		// The hotbar acts on the number keys even when an action has sunk them, and it is drawn over the talk.
		const backpack = options.hideBackpack === false ? [] : [Enum.CoreGuiType.Backpack];
		this.coreGui ??= hideCoreGui(options.hideCoreGui ? Enum.CoreGuiType.GetEnumItems() : backpack);
		if (options.walkSpeed !== undefined) this.takeWalkSpeed(options.walkSpeed);
		if (options.camera) this.aim(options.camera);
	};

	private takeWalkSpeed(speed: number): void {
		const humanoid = findHumanoid();
		if (humanoid === this.walk?.humanoid) return;
		this.walk?.speed.restore();
		this.walk = humanoid && { humanoid, speed: overrideProperty(humanoid, "WalkSpeed", speed) };
	}

	private aim(part: BasePart): void {
		const { now } = this.runtime.clock;
		const camera = currentCamera();
		// A respawn hands the camera back to the engine's scripts, so it is taken anew.
		if (camera !== this.cameraOverride?.camera || camera?.CameraType !== Enum.CameraType.Scriptable)
			this.restoreCamera();
		if (!camera) return;

		this.cameraOverride ??= {
			camera,
			from: camera.CFrame,
			startedAt: now,
			mode: overrideProperty(camera, "CameraType", Enum.CameraType.Scriptable),
			frame: overrideProperty(camera, "CFrame", camera.CFrame),
		};
		const progress = prefersReducedMotion() ? 1 : (now - this.cameraOverride.startedAt) / GLIDE_TIME;
		const goal = progress >= 1 ? part.CFrame : this.cameraOverride.from.Lerp(part.CFrame, glide(progress));
		if (goal !== camera.CFrame) this.cameraOverride.frame.set(goal);
	}

	private restoreCamera(): void {
		this.cameraOverride?.frame.restore();
		this.cameraOverride?.mode.restore();
		this.cameraOverride = undefined;
	}
}
