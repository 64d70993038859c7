/* What the two programs call. The wheel ships the library without its headers. */
#include <stdbool.h>
#include <stdint.h>

typedef struct Opaque *Handle;
typedef void (*SvListener)(Handle subscriber, void *parameter, Handle asdu);
typedef struct {
    uint8_t vlan_priority;
    uint16_t vlan_id, app_id;
    uint8_t destination[6];
} CommParameters;

Handle SVReceiver_create(void);
void SVReceiver_setInterfaceId(Handle receiver, const char *interface);
void SVReceiver_addSubscriber(Handle receiver, Handle subscriber);
void SVReceiver_start(Handle receiver);
bool SVReceiver_isRunning(Handle receiver);
Handle SVSubscriber_create(const uint8_t *destination, uint16_t app_id);
void SVSubscriber_setListener(Handle subscriber, SvListener listener, void *parameter);
uint16_t SVSubscriber_ASDU_getSmpCnt(Handle asdu);
int SVSubscriber_ASDU_getDataSize(Handle asdu);
int32_t SVSubscriber_ASDU_getINT32(Handle asdu, int offset);
uint16_t SVSubscriber_ASDU_getQuality(Handle asdu, int offset);

Handle GoosePublisher_create(CommParameters *parameters, const char *interface);
void GoosePublisher_setGoCbRef(Handle publisher, const char *reference);
void GoosePublisher_setDataSetRef(Handle publisher, const char *reference);
uint64_t GoosePublisher_increaseStNum(Handle publisher);
int GoosePublisher_publish(Handle publisher, Handle values);

Handle LinkedList_create(void);
void LinkedList_add(Handle list, void *item);
Handle MmsValue_newIntegerFromInt32(int32_t number);
void MmsValue_setInt32(Handle value, int32_t number);
