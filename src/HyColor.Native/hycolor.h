/*
 * HyColor's C interface. Everything is a call: make one, set its arguments by name, run an operation, and read the
 * fields of its reply. So a new option or result changes no signature here. docs/native.md lists the operations.
 *
 * Every function may be called from any thread. None throws, and only hycolor_main prints. The library cannot be
 * unloaded, and a process that was forked after a call must not use it.
 */
#ifndef HYCOLOR_H
#define HYCOLOR_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A call, from hycolor_new until hycolor_free. A number is never used twice, and 0 is none. */
typedef int64_t hycolor_call;

/* What the data of an argument or a field is. Its size is always in bytes. Text is UTF-8. */
enum hycolor_type {
    HYCOLOR_INTEGER,  /* One int64_t. Truth is 1. */
    HYCOLOR_NUMBER,   /* One double. */
    HYCOLOR_TEXT,     /* One text, without a terminator. */
    HYCOLOR_INTEGERS, /* Any number of int32_t. */
    HYCOLOR_NUMBERS,  /* Any number of doubles. */
    HYCOLOR_TEXTS,    /* Any number of texts, each followed by a zero byte. */
    HYCOLOR_BYTES,    /* The content of a file. */
    HYCOLOR_CALL      /* One hycolor_call that is done. It stands for what it made, and may be freed once it is set. */
};

enum hycolor_state {
    HYCOLOR_REFUSED = -1, /* The call is unknown, an argument is malformed, the order is wrong, or memory ran out. */
    HYCOLOR_DONE,         /* From hycolor_wait, the reply is the result. From other functions, this is success. */
    HYCOLOR_FAILED,       /* The reply has "error", which is the kind of fault, and "message". */
    HYCOLOR_PROGRESS,     /* The reply is one step of the search. Wait again. */
    HYCOLOR_RUNNING       /* The time to wait is over, and there is no reply. Wait again. */
};

typedef struct hycolor_field {
    const char *name; /* NULL after the last field of a reply. */
    const void *data;
    int64_t size;
    int32_t type;
} hycolor_field;

/* Whether this processor can run the library. If it cannot, any other function ends the process. */
int32_t hycolor_is_supported(void);

/* A call without arguments, or 0 if memory ran out. */
hycolor_call hycolor_new(void);

/* Copies an argument into a call that has not begun. */
int32_t hycolor_set(hycolor_call call, const char *name, int32_t type, const void *data, int64_t size);

/* Runs an operation on this thread. hycolor_wait then gives the reply at once. A call runs only once. */
int32_t hycolor_run(hycolor_call call, const char *operation);

/* As hycolor_run, but on a thread of its own. It returns at once. */
int32_t hycolor_start(hycolor_call call, const char *operation);

/* Waits for a reply, without end if milliseconds is -1. The reply is valid until the call's next wait or its free. */
int32_t hycolor_wait(hycolor_call call, int32_t milliseconds, const hycolor_field **reply);

/* Asks the operation to end. A search is then done, with the best result so far. */
void hycolor_cancel(hycolor_call call);

/* Cancels a call and frees it, without waiting for it. */
void hycolor_free(hycolor_call call);

/* Runs the hycolor command, which takes over the process's signals and streams. argv[0] is passed over. */
int32_t hycolor_main(int32_t argc, const char *const *argv);

#ifdef __cplusplus
}
#endif

#endif
