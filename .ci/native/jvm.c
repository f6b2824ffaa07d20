// For testing only. The few functions of libjvm.so that the JDK's shared libraries call in an image.
// The native-image script adds all the others, each of which ends the process with its own name.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static long nanos(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec * 1000000000L + now.tv_nsec;
}
long JVM_NanoTime(void *env, void *type) { return nanos(CLOCK_MONOTONIC); }
long JVM_CurrentTimeMillis(void *env, void *type) { return nanos(CLOCK_REALTIME) / 1000000; }
long JVM_GetNanoTimeAdjustment(void *env, void *type, long seconds) {
    return nanos(CLOCK_REALTIME) - seconds * 1000000000L;
}

int JVM_ActiveProcessorCount(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}
void JVM_BeforeHalt(void) {}
void JVM_Halt(int status) { _exit(status); }
int JVM_IsStaticallyLinked(void) { return 0; }
int JVM_IsUseContainerSupport(void) { return 0; }
int JVM_IsContainerized(void) { return 0; }
char *JVM_NativePath(char *path) { return path; }
void *JVM_FindLibraryEntry(void *library, const char *name) { return dlsym(library, name); }
void *JVM_GetManagement(int version) { return NULL; }

void *JVM_RawMonitorCreate(void) { return calloc(1, sizeof(pthread_mutex_t)); }
void JVM_RawMonitorDestroy(void *monitor) { free(monitor); }
int JVM_RawMonitorEnter(void *monitor) { return pthread_mutex_lock(monitor); }
void JVM_RawMonitorExit(void *monitor) { pthread_mutex_unlock(monitor); }

int jio_vsnprintf(char *text, size_t size, const char *format, va_list values) {
    return vsnprintf(text, size, format, values);
}
int jio_vfprintf(FILE *file, const char *format, va_list values) { return vfprintf(file, format, values); }
