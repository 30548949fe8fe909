// A backslash or an escaped quote can corrupt a plugin's settings file, so free text is stored percent-encoded.

export function encodeSetting(text: string): string {
	return text.gsub("[^%w =,.{}()]", (byte) => "%%%02x".format(byte.byte()[0]))[0];
}

export function decodeSetting(stored: unknown): string {
	return typeIs(stored, "string") ? stored.gsub("%%(%x%x)", (hex) => string.char(tonumber(hex, 16)!))[0] : "";
}
