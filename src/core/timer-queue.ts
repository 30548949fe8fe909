/** Sums of frame times fall a hair short of round numbers, which must not cost a frame. */
export const TIME_TOLERANCE = 1e-9;

/** Things that wait for a time, at no cost per frame: a binary heap in which ties go by the order of setting. */
export class TimerQueue<T extends defined> {
	private readonly items: T[] = [];
	private readonly times: number[] = [];
	private readonly orders: number[] = [];
	private readonly places = new Map<T, number>();
	private settings = 0;

	size(): number {
		return this.items.size();
	}

	/** Sets or moves an item's time. `math.huge` takes it off. */
	set(item: T, time: number): void {
		if (time === math.huge) this.delete(item);
		else this.sift(this.places.get(item) ?? this.items.size(), item, time, ++this.settings);
	}

	delete(item: T): void {
		const place = this.places.get(item);
		if (place === undefined) return;

		this.places.delete(item);
		const [last, time, order] = [this.items.pop()!, this.times.pop()!, this.orders.pop()!];
		if (last !== item) this.sift(place, last, time, order);
	}

	/** Takes off the earliest item that is due by `now`, and returns it with its time. */
	takeDue(now: number): LuaTuple<[T | undefined, number]> {
		const [item, time] = [this.items[0] as T | undefined, this.times[0]];
		if (item === undefined || time > now + TIME_TOLERANCE) return $tuple(undefined, now);

		this.delete(item);
		return $tuple(item, time);
	}

	/** Moves the gap at `place` up or down to where an entry belongs, and puts it there. */
	private sift(place: number, item: T, time: number, order: number): void {
		const { items, times, orders, places } = this;
		const size = items.size();
		let isRising = place > 0;
		for (;;) {
			let other: number;
			if (isRising) {
				other = (place - 1).idiv(2);
				isRising = place > 0 && (time < times[other] || (time === times[other] && order < orders[other]));
				if (!isRising) continue;
			} else {
				other = 2 * place + 1;
				if (other >= size) break;
				let first = times[other];
				const right = times[other + 1] ?? math.huge;
				if (right < first || (right === first && orders[other + 1] < orders[other])) {
					other++;
					first = right;
				}
				if (time < first || (time === first && order < orders[other])) break;
			}
			const moved = items[other];
			items[place] = moved;
			times[place] = times[other];
			orders[place] = orders[other];
			places.set(moved, place);
			place = other;
		}
		items[place] = item;
		times[place] = time;
		orders[place] = order;
		places.set(item, place);
	}
}
