import { Members, readProperty } from "../../bindings/instances";

/**
 * For a property that is a view of others, such as `CornerRadius` of the four corners: what those held before the Ui
 * wrote it. Writing the view's old value back would lose the differences between them.
 */
export class HiddenValues {
	private before?: Members;
	private after?: Members;

	constructor(private readonly properties: ReadonlyArray<string>) {}

	/** Call it before the Ui writes the view. */
	save(object: Members): void {
		this.before ??= this.read(object);
		this.after = undefined;
	}

	/** Call it after a write, so that `restore` can tell what the game has changed since. */
	noteWritten(object: Members): void {
		if (this.before) this.after = this.read(object);
	}

	isSaved(): boolean {
		return this.before !== undefined;
	}

	forget(): void {
		this.before = undefined;
	}

	/** Puts back the saved values that the game has not changed. Returns false if none were saved. */
	restore(object: Members): boolean {
		const { before, after } = this;
		if (!before || next(before)[0] === undefined) return false;
		const current = this.read(object);
		for (const property of this.properties) {
			if (before[property] !== undefined && (!after || after[property] === current[property]))
				object[property] = before[property];
		}
		this.before = undefined;
		return true;
	}

	/** An older engine lacks some of the properties. */
	private read(object: Members): Members {
		const values: Members = {};
		for (const property of this.properties)
			values[property] = readProperty(object as unknown as Instance, property)[1];
		return values;
	}
}
