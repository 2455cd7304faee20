metadata description = 'A key vault with the secrets, which the identity of the service may read.'

param name string
param location string
param readerId string

@secure()
param postgres string

@secure()
param slackBotToken string

@secure()
param slackSigningSecret string

var keyVaultSecretsUser = subscriptionResourceId(
  'Microsoft.Authorization/roleDefinitions',
  '4633458b-17de-408a-b874-0445c86b69e6'
)

var given = filter(
  [
    { name: 'postgres', setting: 'ConnectionStrings__Postgres', value: postgres }
    { name: 'slack-bot-token', setting: 'Slack__BotToken', value: slackBotToken }
    { name: 'slack-signing-secret', setting: 'Slack__SigningSecret', value: slackSigningSecret }
  ],
  entry => !empty(entry.value)
)

resource vault 'Microsoft.KeyVault/vaults@2024-11-01' = {
  name: name
  location: location
  properties: {
    tenantId: subscription().tenantId
    sku: { family: 'A', name: 'standard' }
    enableRbacAuthorization: true
  }
}

resource stored 'Microsoft.KeyVault/vaults/secrets@2024-11-01' = [
  for entry in given: {
    parent: vault
    name: entry.name
    properties: { value: entry.value }
  }
]

resource reading 'Microsoft.Authorization/roleAssignments@2022-04-01' = {
  scope: vault
  name: guid(vault.id, readerId, keyVaultSecretsUser)
  properties: { principalId: readerId, principalType: 'ServicePrincipal', roleDefinitionId: keyVaultSecretsUser }
}

@export()
type vaultEntry = { name: string, setting: string, url: string }

output entries vaultEntry[] = [
  // Only the names and addresses of the secrets go out.
  #disable-next-line outputs-should-not-contain-secrets
  for (entry, index) in given: { name: entry.name, setting: entry.setting, url: stored[index].properties.secretUri }
]
