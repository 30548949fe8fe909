// @ts-check
// The six actions of manage_ui.

import { createHash, randomUUID } from "node:crypto";
import { renameSync } from "node:fs";
import { relative } from "node:path";
import { CommandError } from "../../scripts/lib/process.mjs";
import { mergeFindings } from "../findings.mjs";
import { AUDIT_SCREENS, inspect, PREVIEW_SCREEN } from "../inspect.mjs";
import { drawReplay } from "../picture.mjs";
import { parseScreen } from "../subject.mjs";
import { completeBrief } from "./brief.mjs";
import { planCreate, planDelete, planUpdate } from "./edits.mjs";
import { replaceFile } from "./files.mjs";
import { readJournal, record } from "./journal.mjs";
import { assertBuilds } from "./model-file.mjs";
import { findUiFolder } from "./project.mjs";
import { survey } from "./survey.mjs";

/** @import { Task } from "../task.mjs" */
/** @import { Project } from "./project.mjs" */
/** @import { Brief, Call } from "./schema.mjs" */

/** @typedef {{ data: Record<string, unknown>, picture?: Buffer }} Answer */
/** @typedef {{ picture: Buffer, targetPath?: string, changes: number }} Snapshot */

const MAX_SNAPSHOTS = 20;
const MAX_LOG_LENGTH = 4000;

const LOOKING = ["targetPath", "size", "theme", "server"];

/** What each action takes besides a brief's id and a context. A parameter that would be ignored is a mistake. */
const PARAMETERS = {
	design_brief: ["brief", "targetPath", "server"],
	create_tree: ["tree"],
	update: ["targetPath", "changes"],
	delete: ["targetPath"],
	preview: LOOKING,
	check: [...LOOKING, "includeVisualAnalysis", "snapshotId"],
};

/** @param {string} kind @param {string | Buffer} contents */
const idOf = (kind, contents) => `${kind}-${createHash("sha256").update(contents).digest("hex").slice(0, 12)}`;

/** @param {string} output What the game's scripts printed. */
const logOf = (output) =>
	output.trim().slice(0, MAX_LOG_LENGTH).replace("Pass --server", "Pass server: true") || undefined;

/** @param {Call} call */
function assertParameters(call) {
	const own = PARAMETERS[call.action];
	for (const [name, value] of Object.entries(call)) {
		if (value !== false && !own.includes(name) && Object.values(PARAMETERS).some((names) => names.includes(name)))
			throw new CommandError(`${name} is not a parameter of ${call.action}, which takes ${own.join(", ")}.`);
	}
}

export class UiTool {
	/**
	 * What was given of each brief of this run.
	 * @type {Map<string, Brief>}
	 */
	#briefs = new Map();
	/** @type {Map<string, Snapshot>} */
	#snapshots = new Map();
	/** How many changes this run has made. A snapshot notes it, to tell later whether it is out of date. */
	#changes = 0;
	#project;

	/** @param {Project} project */
	constructor(project) {
		this.#project = project;
	}

	/** @param {Task} task @param {Call} call @returns {Promise<Answer>} */
	async call(task, call) {
		assertParameters(call);
		const earlier = call.briefId === undefined ? {} : this.#findBrief(call.briefId);
		const actions = {
			design_brief: () => this.#designBrief(task, call, earlier),
			create_tree: () => this.#change(task, call, planCreate),
			update: () => this.#change(task, call, planUpdate),
			delete: () => this.#change(task, call, planDelete),
			preview: () => this.#preview(task, call),
			check: () => this.#check(task, call),
		};
		const { data, picture } = await actions[call.action]();
		return { data: { briefId: call.briefId, contextId: call.contextId, ...data }, picture };
	}

	/** A project can be looked at before it has a folder to write to. */
	#tryUiFolder() {
		try {
			return { folder: findUiFolder(this.#project) };
		} catch (problem) {
			if (!(problem instanceof CommandError)) throw problem;
			return { setup: problem.message };
		}
	}

	/** @param {string} id @returns {Brief} */
	#findBrief(id) {
		const { folder } = this.#tryUiFolder();
		const recorded = () =>
			folder && readJournal(folder).find((entry) => entry.briefId === id && entry.given)?.given;
		const given = this.#briefs.get(id) ?? recorded();
		if (!given) throw new CommandError(`briefId is "${id}", which design_brief did not return for this project.`);
		return given;
	}

	/** @param {Task} task @param {Call} call @param {Brief} earlier @returns {Promise<Answer>} */
	async #designBrief(task, { brief: added, targetPath, server, contextId }, earlier) {
		const { folder, setup } = this.#tryUiFolder();
		const { summary, output } = await survey(task, this.#project.file, {
			folder: folder?.names.join("."),
			path: targetPath,
			server,
		});
		const given = { ...earlier, ...added, palette: { ...earlier.palette, ...added?.palette } };
		const { brief, recommendations, question } = completeBrief(given, summary);

		const briefId = idOf("brief", JSON.stringify([brief, recommendations]));
		if (folder && !readJournal(folder).some((entry) => entry.briefId === briefId && entry.given))
			record(folder, { action: "design_brief", briefId, contextId, given, brief });
		this.#briefs.set(briefId, given);

		const nextAction = targetPath === undefined ? "create_tree" : "update";
		const imageCandidates = summary.images
			.map(({ value }) => value)
			.filter((image) => !brief.images.includes(image));
		return {
			data: {
				briefId,
				question,
				brief,
				recommendations,
				imageCandidates,
				nextAction,
				summary,
				setup,
				log: logOf(output),
			},
		};
	}

	/** @param {Task} task @param {Call} call @param {typeof planCreate} plan @returns {Promise<Answer>} */
	async #change(task, call, plan) {
		const {
			action,
			briefId,
			contextId = `context-${randomUUID().slice(0, 8)}`,
			contextSummary,
			replayMetadata,
		} = call;
		const folder = findUiFolder(this.#project);
		const { path, file, before, after, movedTo } = await plan(task, folder, call);
		if (after !== undefined) await assertBuilds(task, after);
		task.signal?.throwIfAborted();
		// A record that cannot be read must refuse the call before the change, and not after it.
		readJournal(folder);

		replaceFile(file, before, after);
		if (movedTo) renameSync(file, movedTo);
		this.#changes++;
		const changed = { path, file: relative(folder.base, movedTo ?? file).replaceAll("\\", "/"), contextId };
		record(folder, { action, ...changed, briefId, contextSummary, replayMetadata });

		const isThemed = JSON.stringify(call.tree ?? call.changes ?? {}).includes('"themeKey":');
		const notes = isThemed
			? ["A model file cannot follow a theme, so it holds the dark theme's values."]
			: undefined;
		return { data: { ...changed, notes } };
	}

	/**
	 * @param {Task} task @param {Call} call @param {import("../inspect.mjs").Screen[]} screens
	 * @param {{ audit?: boolean, draw?: boolean }} options
	 */
	async #look(task, { targetPath = "PlayerGui", size, theme, server }, screens, { audit, draw }) {
		const replay = draw ? task.scratch("replay.html") : undefined;
		const options = { screens: size ? [parseScreen(size)] : screens, themes: theme && [theme], audit, replay };
		const { output, ...seen } = await inspect(
			task,
			{ place: this.#project.file, path: targetPath, server },
			options,
		);
		return { ...seen, log: logOf(output), picture: replay === undefined ? undefined : await drawReplay(replay) };
	}

	/** @param {Buffer} picture @param {string | undefined} targetPath */
	#keepSnapshot(picture, targetPath) {
		const id = idOf("snapshot", picture);
		this.#snapshots.delete(id);
		this.#snapshots.set(id, { picture, targetPath, changes: this.#changes });
		if (this.#snapshots.size > MAX_SNAPSHOTS) this.#snapshots.delete([...this.#snapshots.keys()][0]);
		return id;
	}

	/** @param {Task} task @param {Call} call @returns {Promise<Answer>} */
	async #preview(task, call) {
		const { picture, notes, log } = await this.#look(task, call, [PREVIEW_SCREEN], { draw: true });
		return { data: { snapshotId: picture && this.#keepSnapshot(picture, call.targetPath), notes, log }, picture };
	}

	/** @param {Task} task @param {Call} call @returns {Promise<Answer>} */
	async #check(task, call) {
		const { snapshotId, includeVisualAnalysis } = call;
		const snapshot = snapshotId === undefined ? undefined : this.#snapshots.get(snapshotId);
		if (snapshotId !== undefined && !snapshot)
			throw new CommandError(
				`snapshotId is "${snapshotId}", which is not one of the last ${MAX_SNAPSHOTS} previews.`,
			);

		const targetPath = call.targetPath ?? snapshot?.targetPath;
		// The picture shows the last screen, and faults are easiest to see on the smallest.
		const screens = AUDIT_SCREENS.toReversed();
		const seen = await this.#look(task, { ...call, targetPath }, screens, {
			audit: true,
			draw: includeVisualAnalysis && !snapshot,
		});
		const { notes, log } = seen;
		const findings = mergeFindings(seen.findings);
		if (!includeVisualAnalysis) return { data: { findings, notes, log } };

		if (snapshot && snapshot.changes !== this.#changes)
			notes.push("The UI has changed since this picture was taken.");
		const shown = seen.picture ? this.#keepSnapshot(seen.picture, targetPath) : snapshotId;
		return { data: { findings, snapshotId: shown, notes, log }, picture: seen.picture ?? snapshot?.picture };
	}
}
