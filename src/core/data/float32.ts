const float32 = buffer.create(4);

/** The shortest decimal that reads back as the same float32, so that 0.1 is not stored as 0.10000000149. */
export function shortest(axis: number): number {
	for (const digits of $range(1, 8)) {
		const candidate = tonumber(`%.${digits}g`.format(axis))!;
		buffer.writef32(float32, 0, candidate);
		if (buffer.readf32(float32, 0) === axis) return axis % 1 === 0 ? axis : candidate;
	}
	return axis;
}
