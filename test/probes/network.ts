import { ReplicatedStorage } from "@rbxts/services";
import { fitsIn, MAX_UNRELIABLE_BYTES } from "../../src/systems/network/payload";
import { check, Probe } from "./probe";

const TRIES = 5;
const COMMAND = '/probe {"a":1}';
/** The forms that the operators' command reads. */
const READABLE = [COMMAND, "/probe {&quot;a&quot;:1}", "/probe {“a”:1}"];

function remote(className: "RemoteEvent" | "UnreliableRemoteEvent"): RemoteEvent {
	const found = ReplicatedStorage.WaitForChild("ProbeRemotes", 5)?.WaitForChild(className, 5);
	return (found as RemoteEvent | undefined) ?? error("The server's side of the probes is not running.", 0);
}

/** The longest list of such items that we would send unreliably. */
function largest(item: defined): defined[] {
	const list: defined[] = [];
	while (fitsIn(["channel", [...list, item]], MAX_UNRELIABLE_BYTES)) list.push(item);
	return list;
}

export const NETWORK_PROBES: Probe[] = [
	{
		name: "Payload size",
		run: ({ afterwards }) => {
			const arrived = new Set<number>();
			const listening = remote("UnreliableRemoteEvent").OnClientEvent.Connect((index: number) =>
				arrived.add(index),
			);
			afterwards(() => listening.Disconnect());
			const items: defined[] = [math.pi, "word", true, { key: 0.5 }, new Color3(0.1, 0.2, 0.3)];
			items.forEach((item, index) => {
				// An unreliable event may be lost for other reasons than its size.
				for (const _ of $range(1, TRIES)) {
					if (!arrived.has(index)) remote("RemoteEvent").FireServer(index, largest(item));
					task.wait(0.2);
				}
				check(arrived.has(index), `A list of ${largest(item).size()} of type ${typeOf(item)} was dropped.`);
			});
		},
	},
	{
		name: "Quotes in chat",
		run: ({ afterwards, ask }) => {
			let heard: string | undefined;
			const listening = remote("RemoteEvent").OnClientEvent.Connect((text: string) => (heard = text));
			afterwards(() => listening.Disconnect());
			ask(`Type this in the chat: ${COMMAND}`, () => heard !== undefined);
			check(READABLE.includes(heard!), `The server heard ${heard}.`);
		},
	},
];
