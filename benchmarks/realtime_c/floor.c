/* floor INTERFACE APPID STEP
 * Answers every STEP-th sample of one stream with a GOOSE that holds its smpCnt, until its input closes. */
#include <stdio.h>
#include <stdlib.h>

#include "libiec61850.h"

static Handle publisher, values, answer;
static int step;

static void answer_sample(Handle subscriber, void *parameter, Handle asdu) {
    int number = SVSubscriber_ASDU_getSmpCnt(asdu);
    if (number % step != step - 1)
        return;
    MmsValue_setInt32(answer, number);
    GoosePublisher_increaseStNum(publisher);
    GoosePublisher_publish(publisher, values);
}

int main(int count, char **words) {
    CommParameters address = {4, 0, 1, {0x01, 0x0c, 0xcd, 0x01, 0x01, 0xff}};
    step = atoi(words[3]);
    publisher = GoosePublisher_create(&address, words[1]);
    if (!publisher)
        return 1;
    GoosePublisher_setGoCbRef(publisher, "FLOOR/LLN0$GO$gcbAnswer");
    GoosePublisher_setDataSetRef(publisher, "FLOOR/LLN0$dsAnswer");
    values = LinkedList_create();
    answer = MmsValue_newIntegerFromInt32(0);
    LinkedList_add(values, answer);

    Handle receiver = SVReceiver_create(), subscriber = SVSubscriber_create(NULL, atoi(words[2]));
    SVReceiver_setInterfaceId(receiver, words[1]);
    SVSubscriber_setListener(subscriber, answer_sample, NULL);
    SVReceiver_addSubscriber(receiver, subscriber);
    SVReceiver_start(receiver);
    while (getchar() != EOF)
        ;
    return 0;
}
