import { messageOf, ScriptError } from '../core/errors.ts';

const reasons: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a file stands where a folder is needed',
  EEXIST: 'a file of that name exists',
  ENOTEMPTY: 'a folder of that name exists, and is not empty',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
  EINVAL: 'that path cannot be used here',
  ERR_INVALID_ARG_VALUE: 'that is not a valid path',
};

export function codeOf(thrown: unknown): string {
  return thrown instanceof Object && 'code' in thrown ? String(thrown.code) : '';
}

/** Both hosts word a failure alike. `cause` is a system error, or anything with such a `code`. */
export function fileError(verb: string, path: string, cause: unknown): ScriptError {
  return new ScriptError('io', `cannot ${verb} ${path}: ${reasons[codeOf(cause)] ?? messageOf(cause)}`);
}
