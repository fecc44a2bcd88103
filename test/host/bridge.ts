// The part of the host that lives in the page: window.external, which office.js calls in Excel for Windows.

/** The function's name, its arguments, and Excel's flags for it. */
export type Invocation = [name: string, values: unknown[], flags: number];
/** Whether it succeeded; its value or message; and if it failed, Excel's number for the error. */
export type Outcome = [succeeded: boolean, value: unknown, errorNumber?: number];

export interface Bridge {
  /** Resolves once office.js has said that it is ready for calls. */
  readonly ready: Promise<void>;
  /** Takes JSON of invocations, and numbers them from `firstId`. Resolves with JSON of their outcomes. */
  invoke(firstId: number, invocations: string): Promise<{ outcomes: string; milliseconds: number }>;
  cancel(id: number): void;
  raise(eventNumber: number, details: object): void;
}

declare global {
  var excelBridge: Bridge;
  /** Runs a batch in Node. Resolves with the response, or with the number of Office's error. */
  var excelExecute: (batch: string, flags: number) => Promise<string | number>;
}

/** Its text is run in the page before any script, so it may use nothing outside itself. */
export function installBridge(requirementSets: Record<string, string>, language: string): void {
  type Callback = (result: unknown) => void;
  const RICH_API = 93;
  const MESSAGE_EVENT = 33;
  const CATEGORY = { functions: 1, events: 65_536 };
  const MESSAGE = { invoke: 1000, cancel: 1001 };
  const CALLS_PER_MESSAGE = 200;
  const safeArray = (items: unknown[]): object => ({ toArray: () => items });
  const waiting = new Map<number, (outcome: Outcome) => void>();
  let send = (_entries: unknown[][]): void => undefined;
  let markReady = (): void => undefined;

  /** Custom functions are answered here, so that timings hold no trip to Node. */
  function answerFunctions(batch: string): string | undefined {
    if (!/"Name":"(SetInvocationArrayResults|_SetOsfControlContainerReadyForCustomFunctions)"/.test(batch))
      return undefined;
    markReady();
    for (const { Name, ArgumentInfo } of JSON.parse(batch).Actions) {
      if (Name !== "SetInvocationArrayResults") continue;
      for (const [id, ...outcome] of ArgumentInfo.Arguments[0]) waiting.get(id)?.(outcome);
    }
    return '{"Results":[]}';
  }

  async function invoke(firstId: number, json: string): Promise<{ outcomes: string; milliseconds: number }> {
    await globalThis.excelBridge.ready;
    const entries = (JSON.parse(json) as Invocation[]).map(([name, values, flags], at) => {
      return [CATEGORY.functions, MESSAGE.invoke, "", JSON.stringify([firstId + at, name, values, null, flags])];
    });
    const answers = entries.map((_, at) => new Promise<Outcome>((resolve) => waiting.set(firstId + at, resolve)));
    const { startTime } = performance.mark("calls sent");
    for (let at = 0; at < entries.length; at += CALLS_PER_MESSAGE) {
      setTimeout(() => send(entries.slice(at, at + CALLS_PER_MESSAGE)));
    }
    const outcomes = await Promise.all(answers);
    const milliseconds = performance.mark("calls answered").startTime - startTime;
    for (const at of entries.keys()) waiting.delete(firstId + at);
    return { outcomes: JSON.stringify(outcomes), milliseconds };
  }

  globalThis.excelBridge = {
    ready: new Promise((resolve) => {
      markReady = resolve;
    }),
    invoke,
    cancel: (invocationId) => send([[CATEGORY.functions, MESSAGE.cancel, "", JSON.stringify({ invocationId })]]),
    raise: (eventNumber, details) => send([[CATEGORY.events, eventNumber, "Workbook", JSON.stringify(details)]]),
  };

  const context = {
    GetAppType: () => 1,
    GetSolutionRef: () => "spanwise",
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => language,
    GetAppDataLocale: () => "en-US",
    GetDocUrl: () => "Book1.xlsx",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetSolutionToken: () => "",
    GetHostFullVersion: () => "16.0.18000.20000",
    GetSupportedMatrix: () => JSON.stringify(requirementSets),
    // Office's theme follows the browser's `colorScheme`.
    GetOfficeThemeInfo: () =>
      JSON.stringify({ bodyBackgroundColor: matchMedia("(prefers-color-scheme: dark)").matches ? 0x262626 : 0xffffff }),
    GetSettings: () => ({ Read: () => undefined, Write: () => undefined }),
  };
  const external = {
    // The last field's flags ask for custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => context,
    async Execute(method: number, parameters: unknown[][], callback: Callback) {
      await undefined;
      const INTERNAL_ERROR = 5001;
      if (method !== RICH_API) return callback(safeArray([INTERNAL_ERROR, null]));
      const [, , , , batch, , flags] = parameters[0] as [unknown, unknown, unknown, unknown, string, unknown, number];
      const response = answerFunctions(batch) ?? (await globalThis.excelExecute(batch, flags));
      callback(safeArray(typeof response === "number" ? [response, null] : [0, [200, [], response]]));
    },
    RegisterEvent(event: number, _target: string, handler: (event: number, data: object) => void, callback: Callback) {
      if (event === MESSAGE_EVENT)
        send = (entries) => handler(event, safeArray(entries.map((entry) => safeArray([...entry, "", false]))));
      setTimeout(() => callback(safeArray([0])));
    },
    UnregisterEvent: (_event: number, _target: string, callback: Callback) =>
      setTimeout(() => callback(safeArray([0]))),
  };
  Object.assign(window, { external });
}

/** Excel for Mac as the add-in sees it: another platform, and downloads that do nothing. The bridge stays Windows's. */
export function imitateMac(): void {
  const external = window.external as unknown as { GetContext(): object };
  const context = external.GetContext();
  external.GetContext = () => {
    Reflect.get(window, "OfficeExt").HostName.Host.getInstance().platformRemappings.win32 = "Mac";
    return context;
  };
  HTMLAnchorElement.prototype.click = () => undefined;
}
