// For testing only. The C functions that an image calls, which GraalVM brings as libchelper.a.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "include/amd64cpufeatures.h"
#include "include/svm_locale.h"

// The image is built for baseline x86-64, which every such processor has.
void determineCPUFeatures(CPUFeatures *has) {
    has->fCX8 = has->fCMOV = has->fFXSR = has->fMMX = has->fSSE = has->fSSE2 = 1;
}
int checkCPUFeatures(char *wanted) { return 0; }
int checkCPUFeaturesOrExit(char *wanted, char *message) { return 0; }

void initialize(void) {}
char **getEnviron(void) { return environ; }
int getThreadId(void) { return gettid(); }
long getThreadUserTimeSlow(int thread) { return -1; }
char *SVM_FindJavaTZmd(char *mappings, int length) { return strdup(getenv("TZ") ? getenv("TZ") : "UTC"); }

// An image cannot call a function that takes any number of arguments.
int openSII(char *path, int flags, int mode) { return open(path, flags, mode); }
int openatISII(int folder, char *path, int flags, int mode) { return openat(folder, path, flags, mode); }
int fprintfSD(FILE *file, char *format, char *text, int number) { return fprintf(file, format, text, number); }
void *mremapP(void *from, size_t was, size_t size, int flags, void *to) { return mremap(from, was, size, flags, to); }

int svm_initialize_locale(void) {
    setlocale(LC_ALL, "");
    return SVM_LOCALE_INITIALIZATION_SUCCEEDED;
}
svm_locale_props_t *svm_get_locale(void) {
    static svm_locale_props_t english = {.display_language = "en", .format_language = "en"};
    return &english;
}

// A handler counts each signal, and wakes the Java thread that deals with it.
static sem_t arrived;
static atomic_int pending[NSIG];

static void count(int signal) {
    pending[signal]++;
    sem_post(&arrived);
}
void *cSunMiscSignal_signalHandlerFunctionPointer(void) { return count; }
int cSunMiscSignal_open(void) { return sem_init(&arrived, 0, 0); }
int cSunMiscSignal_close(void) { return sem_destroy(&arrived); }
int cSunMiscSignal_signalSemaphore(void) { return sem_post(&arrived); }
int cSunMiscSignal_awaitSemaphore(void) { return sem_wait(&arrived) == 0 || errno == EINTR ? 0 : -1; }
int cSunMiscSignal_signalRangeCheck(int signal) { return signal > 0 && signal < NSIG; }
int cSunMiscSignal_checkPendingSignal(void) {
    for (int signal = 1; signal < NSIG; signal++) {
        if (pending[signal] > 0) {
            pending[signal]--;
            return signal;
        }
    }
    return -1;
}

// The image takes the JDK's libraries for static ones, whose entry point bears their name.
#define ON_LOAD(name)                                                                                  \
    int JNI_OnLoad_##name(void *vm, void *reserved) {                                                  \
        int (*own)(void *, void *) = dlsym(dlopen("lib" #name ".so", RTLD_NOW), "JNI_OnLoad");         \
        int jni_1_8 = 0x10008;                                                                         \
        return own && own(vm, reserved) < 0 ? -1 : jni_1_8;                                            \
    }
ON_LOAD(java) ON_LOAD(net) ON_LOAD(nio) ON_LOAD(zip) ON_LOAD(extnet) ON_LOAD(prefs) ON_LOAD(jaas) ON_LOAD(rmi)
