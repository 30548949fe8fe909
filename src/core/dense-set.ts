/**
 * A set for loops that run in every frame. A Luau table keeps its largest size, and a loop over it visits every empty
 * place, while a loop over `items` costs only what it holds. Deleting moves the last item into the gap.
 */
export class DenseSet<T extends defined> {
	readonly items: T[] = [];
	private readonly places = new Map<T, number>();

	isEmpty(): boolean {
		return this.items.isEmpty();
	}

	has(item: T): boolean {
		return this.places.has(item);
	}

	/** Adds an item, or with `present` false deletes it. */
	put(item: T, present = true): void {
		const { items, places } = this;
		const place = places.get(item);
		if (present && place === undefined) {
			places.set(item, items.size());
			items.push(item);
		} else if (!present && place !== undefined) {
			places.delete(item);
			const last = items.pop()!;
			if (last === item) return;
			items[place] = last;
			places.set(last, place);
		}
	}
}
