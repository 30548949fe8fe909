import { isDestroyed } from "../../bindings/instances";
import { Runtime } from "../runtime/runtime";

interface ModalScope {
	readonly root: Instance;
}

/** Modal scopes. The latest one keeps pointer, slider and key input from everything outside its root. */
export class ModalScopes {
	/** Goes up whenever a scope opens or closes. */
	changes = 0;
	private scopes: ModalScope[] = [];

	constructor(runtime: Runtime) {
		runtime.trove.add(() => this.scopes.clear());
	}

	/**
	 * Returns the function that closes the scope. Scopes may close in any order, and a destroyed root closes its own.
	 */
	open(root: Instance): () => void {
		const scope = { root };
		this.scopes.push(scope);
		this.changes++;
		return () => {
			this.scopes = this.scopes.filter((other) => other !== scope);
			this.changes++;
		};
	}

	isAnyOpen(): boolean {
		return !this.scopes.isEmpty();
	}

	/** Whether input may reach an Instance. */
	allows(instance: Instance): boolean {
		const { scopes } = this;
		while (!scopes.isEmpty()) {
			const { root } = scopes[scopes.size() - 1];
			if (!isDestroyed(root)) return instance === root || root.IsAncestorOf(instance);
			scopes.pop();
		}
		return true;
	}
}
