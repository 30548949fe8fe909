/** The link's own channels. A client says `ready` until it hears `welcome`, and `gone` when its Ui is destroyed. */
export const HANDSHAKE = { ready: "link.ready", welcome: "link.welcome", gone: "link.gone" } as const;
