interface Tools {
  readonly debugging: typeof import("office-addin-debugging");
  readonly cli: typeof import("office-addin-cli");
}

/** Microsoft's tools are development dependencies, so an installed package lacks them. */
async function loadTools(): Promise<Tools | undefined> {
  try {
    const [debugging, cli] = await Promise.all([import("office-addin-debugging"), import("office-addin-cli")]);
    return { debugging, cli };
  } catch {
    return undefined;
  }
}

/** Opens desktop Excel with the add-in. If that fails, it prints the whole reason and resolves with false. */
export async function sideload(manifest: string, load = loadTools): Promise<boolean> {
  const tools = await load();
  if (!tools) {
    console.error('Desktop Excel can be opened only from a checkout of Spanwise, with "npm run excel".');
    return false;
  }
  const { AppType, startDebugging, stopDebugging } = tools.debugging;
  try {
    // On a Mac the tool hard-links the manifest. Each build writes a new file, and the old link then fails with EEXIST.
    await stopDebugging(manifest);
    await startDebugging(manifest, { appType: AppType.Desktop, enableDebugging: false, enableLiveReload: false });
    return true;
  } catch (error) {
    console.error("Desktop Excel could not be opened.");
    tools.cli.logErrorMessage(error);
    return false;
  }
}
