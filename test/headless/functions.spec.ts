import { ReplicatedStorage } from "@rbxts/services";
import { make } from "../support/harness";
import { startServer } from "../support/network";

function connect(serverSource: string) {
	const host = startServer();
	const client = host.join();
	host.run(`local remote = Instance.new("RemoteFunction", game.ReplicatedStorage)\n${serverSource}`);
	const remote = ReplicatedStorage.WaitForChild("RemoteFunction") as RemoteFunction;
	const original = host.game.GetService("ReplicatedStorage").WaitForChild("RemoteFunction") as RemoteFunction;
	return { host, client, remote, original };
}

export = () => {
	describe("a BindableFunction", () => {
		it("copies tables both ways, passes functions, and waits for a callback that yields", () => {
			const bindable = make("BindableFunction", undefined);
			const sent = { price: 3, format: tostring };
			bindable.OnInvoke = (order: typeof sent) => {
				task.wait();
				order.price++;
				return order;
			};
			const received = bindable.Invoke(sent) as typeof sent;
			expect([sent.price, received.price].join()).to.equal("3, 4");
			expect(received.format).to.equal(tostring);
		});

		it("waits for a callback to be set, throws its error, and never shows it", () => {
			const bindable = make("BindableFunction", undefined);
			task.delay(0.05, () => {
				bindable.OnInvoke = () => error("sold out");
			});
			expect(() => bindable.Invoke()).to.throw("sold out");
			expect(() => bindable.OnInvoke).to.throw("you can only set the callback value");
		});
	});

	describe("a RemoteFunction", () => {
		it("takes a round trip to the server, which learns who asks", () => {
			const { host, remote } = connect(
				"remote.OnServerInvoke = function(player, price) return { player.Name, price * 2, remote } end",
			);
			host.setNetwork({ latency: 0.25 });
			const started = time();
			const [name, price, instance] = remote.InvokeServer(21) as [string, number, Instance];
			expect(time() - started).to.be.near(0.5, 0.04);
			expect(`${name} ${price}`).to.equal("Player1 42");
			expect(instance).to.equal(remote);
		});

		it("throws the other side's error, and has each callback on its own side", () => {
			const { remote } = connect("remote.OnServerInvoke = function() error('sold out') end");
			expect(() => remote.InvokeServer()).to.throw("sold out");
			expect(() => {
				remote.OnServerInvoke = () => {};
			}).to.throw("only be implemented on the server");
		});

		it("asks a client, and throws if the player leaves first", () => {
			const { client, remote, original } = connect("");
			remote.OnClientInvoke = (seconds: number) => task.wait(seconds) > 0;
			expect(original.InvokeClient(client.player, 0)).to.equal(true);
			task.delay(0.1, client.leave);
			expect(() => original.InvokeClient(client.player, 1)).to.throw("has left");
		});
	});
};
