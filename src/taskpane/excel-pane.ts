import { createOfficeWorkbook } from "../workbook/office-workbook";
import { mountPane } from "./pane";
import { followTheme, isDarkColour } from "./theme";

export function mountInExcel(container: HTMLElement): void {
  followTheme(() => isDarkColour(Office.context.officeTheme?.bodyBackgroundColor));
  const namespace = document.querySelector<HTMLMetaElement>('meta[name="spanwise-namespace"]')?.content;
  const canDownload = Office.context.platform !== Office.PlatformType.Mac;
  mountPane(container, createOfficeWorkbook(namespace), { canDownload });
}
