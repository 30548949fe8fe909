import { DialogueReply, ReplyContext } from "../../../components/dialogues";
import { safeCall } from "../../../core/safe-call";
import { describe, messageOf } from "../../../core/validate";

/** Says which replies are on offer. A condition that fails keeps its reply off offer, and is reported once. */
export class Conditions {
	private readonly reported = new WeakSet<DialogueReply>();

	constructor(
		private readonly functions: ReadonlyMap<string, Callback>,
		private readonly report: (message: string) => void,
	) {}

	holds(reply: DialogueReply, context: ReplyContext): boolean {
		const { condition } = reply;
		if (condition === undefined) return true;

		const test = typeIs(condition, "string") ? this.functions.get(condition) : condition;
		if (!test) return this.fail(reply, context, `no function is registered as ${describe(condition)}`);
		const [answered, answer] = safeCall(test, context);
		return answered ? answer !== undefined && answer !== false : this.fail(reply, context, messageOf(answer));
	}

	private fail(reply: DialogueReply, { node }: ReplyContext, cause: string): false {
		if (!this.reported.has(reply))
			this.report(`A reply at ${describe(node)} was set aside, since its condition failed: ${cause}`);
		this.reported.add(reply);
		return false;
	}
}
