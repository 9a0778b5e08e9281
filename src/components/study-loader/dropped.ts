/** A folder with more files than this was dropped by mistake, and is reported as a file that cannot be read. */
const MOST_FILES = 100;

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  const found: FileSystemFileEntry[] = [];
  for (let batch = await next(); batch.length > 0; batch = await next()) {
    found.push(...(batch.filter(({ isFile, name }) => isFile && name[0] !== ".") as FileSystemFileEntry[]));
    if (found.length > MOST_FILES) return [];
  }
  return Promise.all(
    found.map((entry) => new Promise<File>((resolve, reject) => entry.file(resolve, reject))),
  );
}

/** The dropped files, with those directly in a dropped folder: some browsers unzip what they download. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  // The items can be read only during the event, so nothing is awaited before they all are.
  const groups = [...items].map(async (item) => {
    const [file, entry] = [item.getAsFile(), item.webkitGetAsEntry()];
    const inside = entry?.isDirectory ? await filesIn(entry as FileSystemDirectoryEntry).catch(() => []) : [];
    return inside.length > 0 || !file ? inside : [file];
  });
  return (await Promise.all(groups)).flat();
}
