import { Dialogue, DialogueReply } from "../../../components/dialogues";

/** A prime that is small enough for every step of the hash to be exact in a double. */
const MODULUS = 2 ** 44 - 17;

const fingerprints = new WeakMap<Dialogue, number>();

function hashInto(hash: number, text: string | undefined): number {
	for (const index of $range(1, text?.size() ?? 0)) hash = (hash * 263 + text!.byte(index)[0]) % MODULUS;
	// Both endings are beyond any byte, so that texts cannot run into each other.
	return (hash * 263 + (text === undefined ? 257 : 256)) % MODULUS;
}

function nameOf({ id, text }: DialogueReply): string {
	return id ?? (typeIs(text, "string") ? text : `${text.group}.${text.key}`);
}

/**
 * A hash of what the server and a client must agree on, since replies travel by their place: the nodes, where each
 * leads, and its replies in order.
 */
export function fingerprintOf(dialogue: Dialogue): number {
	const known = fingerprints.get(dialogue);
	if (known !== undefined) return known;

	const names: string[] = [];
	for (const [name] of pairs(dialogue.nodes)) names.push(name);
	let hash = hashInto(0, dialogue.start);
	for (const name of names.sort()) {
		const node = dialogue.nodes[name];
		hash = hashInto(hashInto(hash, `${name} ${node.replies.size()}`), node.next);
		for (const reply of node.replies) hash = hashInto(hashInto(hash, nameOf(reply)), reply.next);
	}
	fingerprints.set(dialogue, hash);
	return hash;
}
