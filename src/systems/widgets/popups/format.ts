/** 1234567.5 as "1,234,567.5". There are two decimals at most. */
export function formatAmount(amount: number): string {
	const [whole, decimals] = "%.2f".format(math.abs(amount)).split(".");
	const grouped = whole.reverse().gsub("%d%d%d", "%0,")[0].reverse().gsub("^,", "")[0];
	const digits = grouped + `.${decimals}`.gsub("%.?0*$", "")[0];
	return amount < 0 && digits !== "0" ? `-${digits}` : digits;
}
