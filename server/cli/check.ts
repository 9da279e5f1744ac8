import { describeCheck, readCheckedDraft, type DraftOptions } from './checked-draft';
import { EXIT, type Exit } from './exit';

export async function checkCommand(path: string, options: DraftOptions & { json?: boolean }): Promise<Exit> {
  const { result } = await readCheckedDraft(path, options);
  const { verdict, channels, via, headers } = result;
  const findings = result.findings.map(({ anchor, ...finding }) => finding);
  console.log(options.json ? JSON.stringify({ verdict, channels, via, headers, findings }) : describeCheck(result));
  return verdict === 'allowed' ? EXIT.success : EXIT.notAllowed;
}
