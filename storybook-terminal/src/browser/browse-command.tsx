export async function browse(_o: unknown): Promise<number> {
  return 2;
}
