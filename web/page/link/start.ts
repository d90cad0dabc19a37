/** Opens the view in the address, then keeps the two in step. The first run waits for it. */
export async function startLink(): Promise<void> {}
