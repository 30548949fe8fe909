import { ServerLink } from "../../network/server-link";
import { combinePackets, MessagePacket, NOTIFICATION_CHANNEL, NotificationPacket } from "./packets";

const SETTLE_SECONDS = 0.5;

/**
 * Sends the server's notification packets. The last of a run of unreliable ones follows reliably, in case it was lost.
 */
export class NotificationOutbox {
	/** By player and id. */
	private unsettled = new Map<Player, Map<string, NotificationPacket>>();
	/** Counts the clears that had to wait for a client. Updates on either side of one are not combined. */
	private queuedClears = 0;

	constructor(private readonly link: ServerLink) {}

	send(player: Player, packet: NotificationPacket): void {
		const mayBeLost = packet.call === "upsert" && packet.sentAt !== undefined;
		const id = packet.call === "upsert" ? packet.message.id : packet.call === "dismiss" ? packet.id : undefined;
		if (packet.call === "upsert" && !mayBeLost) this.settleNow(player, packet.message.id);
		if (packet.call === "clear" && !this.link.isReady(player)) this.queuedClears++;

		// While a player is loading, all the updates of one notification take one place in the queue.
		const key = id === undefined ? undefined : `${this.queuedClears} ${id}`;
		this.link.send(player, NOTIFICATION_CHANNEL, packet, { key, combine: combinePackets, unreliable: mayBeLost });
		if (mayBeLost && this.link.isReady(player)) this.settleLater(player, packet);
		else if (packet.call === "dismiss") this.unsettled.get(player)?.delete(packet.id);
		else if (packet.call === "clear") this.unsettled.get(player)?.clear();
	}

	/** A combined packet counts as its newest part, so it must not span a reliable update. */
	private settleNow(player: Player, id: string): void {
		const packets = this.unsettled.get(player);
		const packet = packets?.get(id);
		if (packet && this.link.isReady(player)) this.link.send(player, NOTIFICATION_CHANNEL, packet);
		packets?.delete(id);
	}

	private settleLater(player: Player, packet: MessagePacket): void {
		if (this.unsettled.isEmpty()) task.delay(SETTLE_SECONDS, () => this.settle());
		const packets = this.unsettled.get(player) ?? new Map<string, NotificationPacket>();
		const earlier = packets.get(packet.message.id);
		this.unsettled.set(player, packets.set(packet.message.id, earlier ? combinePackets(earlier, packet) : packet));
	}

	private settle(): void {
		const { unsettled, link } = this;
		this.unsettled = new Map();
		for (const [player, packets] of unsettled) {
			if (link.isReady(player)) for (const [, packet] of packets) link.send(player, NOTIFICATION_CHANNEL, packet);
		}
	}
}
