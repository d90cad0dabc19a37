/** Listens to the host page. Called once the link has been read. */
export function startEmbed(): void {}
