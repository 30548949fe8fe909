import { createUiServer } from "@rbxts/matter-ui";
import { packageOf, setUpNetwork } from "../../support/network";

export = () => {
	it("is made on a server, one at a time", () => {
		const { host, server } = setUpNetwork();
		expect(() => createUiServer()).to.throw("this is a client");
		expect(() => packageOf(host).createUiServer()).to.throw("already has a UiServer");
		// The client said that it was ready, and was answered.
		expect(host.traffic().reliable).to.equal(2);
		server.destroy();
		packageOf(host).createUiServer().destroy();
	});
};
