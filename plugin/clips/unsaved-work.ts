import { HttpService } from "@rbxts/services";
import { Clip } from "../../src/core/animation/clip";
import { ClipEditor } from "../../src/debug/editor/model/clip-editor";
import { clipToModule } from "../../src/debug/editor/model/clip-source";
import { readClip, ReadClip } from "../../src/debug/editor/model/read-clip";
import { decodeSetting, encodeSetting } from "../studio/setting-text";
import { ClipDocument } from "./clip-document";

const SETTING = "UnsavedClips";
const BACKUP_SECONDS = 2;

interface Backup {
	readonly place: string;
	readonly name: string;
	readonly source: string;
}

/** Every unpublished place has the id 0, so its name, which Studio takes from its file, stands in for that. */
function currentPlace(): string {
	return encodeSetting(game.PlaceId === 0 ? `file ${game.Name}` : `id ${game.PlaceId}`);
}

/** Keeps an unsaved clip in the plugin's settings, since Studio lets no question be asked when it unloads a plugin. */
export class UnsavedWork {
	/** All of Studio's windows share the settings, so each has an entry of its own. */
	private readonly id = HttpService.GenerateGUID(false);
	private stored?: Clip;
	private storedAt = -math.huge;

	constructor(
		private readonly plugin: Plugin,
		private readonly editor: ClipEditor,
		private readonly document: ClipDocument,
	) {}

	/** Opens a clip that was left unsaved in this place, if there is one. */
	recover(): void {
		const backups = this.readAll();
		for (const [id, backup] of backups) {
			if (!typeIs(backup, "table") || backup.place !== currentPlace()) continue;
			const [isReadable, read] = pcall(readClip, "The backup", decodeSetting(backup.source));
			if (!isReadable) continue;

			const name = decodeSetting(backup.name);
			this.document.adopt((read as ReadClip).clip, name === "" ? undefined : name);
			backups.delete(id);
			return this.write(backups);
		}
	}

	/** Call it in each frame. It writes only after a change, and not more often than every two seconds. */
	update(): void {
		if (this.unsavedClip() !== this.stored && os.clock() - this.storedAt >= BACKUP_SECONDS) this.flush();
	}

	flush(): void {
		if (this.unsavedClip() || this.stored) this.write(this.readAll());
	}

	private unsavedClip(): Clip | undefined {
		this.document.update();
		return this.editor.hasUnsavedChanges() ? this.editor.clip() : undefined;
	}

	private readAll(): Map<string, Backup> {
		const backups: unknown = this.plugin.GetSetting(SETTING);
		return typeIs(backups, "table") ? (backups as Map<string, Backup>) : new Map();
	}

	private write(backups: Map<string, Backup>): void {
		const clip = this.unsavedClip();
		if (clip) {
			const [name, source] = [encodeSetting(this.document.name() ?? ""), encodeSetting(clipToModule(clip))];
			backups.set(this.id, { place: currentPlace(), name, source });
		} else {
			backups.delete(this.id);
		}
		this.plugin.SetSetting(SETTING, backups);
		[this.stored, this.storedAt] = [clip, os.clock()];
	}
}
