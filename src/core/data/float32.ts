/** Nine digits tell any two float32s apart, so no shorter form needs more than eight. */
const MOST_DIGITS = 8;

const scratch = buffer.create(4);

/** The nearest number that a property can hold. */
export function toFloat32(value: number): number {
	buffer.writef32(scratch, 0, value);
	return buffer.readf32(scratch, 0);
}

export function toDigits(value: number, digits: number): number {
	return tonumber(`%.${digits}g`.format(value))!;
}

/** The shortest decimal that reads back as the same float32, so that 0.1 is not stored as 0.10000000149. */
export function shortest(value: number): number {
	if (value % 1 === 0) return value;
	for (const digits of $range(1, MOST_DIGITS)) {
		const candidate = toDigits(value, digits);
		if (toFloat32(candidate) === value) return candidate;
	}
	return value;
}
