/* subscriber INTERFACE APPID...
 * Only reads every value and quality. For each line on its input it prints how many samples it has read. */
#include <stdio.h>
#include <stdlib.h>

#include "libiec61850.h"

static volatile long samples, sum;

static void read_sample(Handle subscriber, void *parameter, Handle asdu) {
    for (int offset = 0; offset < SVSubscriber_ASDU_getDataSize(asdu); offset += 8)
        sum += SVSubscriber_ASDU_getINT32(asdu, offset) + SVSubscriber_ASDU_getQuality(asdu, offset + 4);
    samples++;
}

int main(int count, char **words) {
    Handle receiver = SVReceiver_create();
    SVReceiver_setInterfaceId(receiver, words[1]);
    for (int word = 2; word < count; word++) {
        Handle subscriber = SVSubscriber_create(NULL, atoi(words[word]));
        SVSubscriber_setListener(subscriber, read_sample, NULL);
        SVReceiver_addSubscriber(receiver, subscriber);
    }
    SVReceiver_start(receiver);
    while (getchar() != EOF) {
        printf("%ld\n", samples);
        fflush(stdout);
    }
    return 0;
}
