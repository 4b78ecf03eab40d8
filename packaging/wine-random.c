/*
 * A stand-in for bcryptprimitives.dll, from which Rust's standard library takes its random numbers.
 * Windows 10 has that library, but Debian 12's Wine 8.0 does not. check_windows.py compiles this
 * file for its own use, and it is never shipped.
 */
#include <windows.h>
#include <ntsecapi.h>

__declspec(dllexport) BOOL WINAPI ProcessPrng(BYTE *bytes, SIZE_T count)
{
    return RtlGenRandom(bytes, (ULONG)count);
}
