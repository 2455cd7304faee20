metadata description = 'ExerciseBot for Teams, and for Slack if its secrets are given, in one resource group.'

@description('The container image, built from infra/Dockerfile.')
param image string

@description('The name of an Azure container registry in this resource group that holds the image. Empty if anyone may pull it.')
param registryName string = ''

@description('What the names of the resources begin with: lower-case letters and digits.')
@minLength(3)
@maxLength(11)
param name string = 'exercisebot'

param location string = resourceGroup().location

@description('How many nodes run. The count is fixed and never zero, since a node must be awake when an inject is due.')
@minValue(1)
param nodes int = 1

@description('The password of the database. Give the same one at every deployment.')
@secure()
@minLength(16)
param postgresPassword string

@secure()
param slackBotToken string = ''

@secure()
param slackSigningSecret string = ''

@description('Other settings, none of them secret, as in { RetentionDays: \'365\' }.')
param settings { *: string } = {}

var uniqueName = '${name}-${take(uniqueString(resourceGroup().id), 10)}'

// The bot signs in to Teams as this identity, so it has no client secret.
resource identity 'Microsoft.ManagedIdentity/userAssignedIdentities@2024-11-30' = {
  name: name
  location: location
}

module network 'network.bicep' = {
  params: { name: name, location: location }
}

module database 'database.bicep' = {
  params: {
    name: uniqueName
    location: location
    password: postgresPassword
    networkId: network.outputs.id
    subnetId: network.outputs.databaseSubnetId
  }
}

module vault 'vault.bicep' = {
  params: {
    name: uniqueName
    location: location
    readerId: identity.properties.principalId
    postgres: '${database.outputs.address};Password="${replace(postgresPassword, '"', '""')}"'
    slackBotToken: slackBotToken
    slackSigningSecret: slackSigningSecret
  }
}

module registry 'registry.bicep' = if (!empty(registryName)) {
  params: { name: registryName, readerId: identity.properties.principalId }
}

module service 'service.bicep' = {
  params: {
    name: name
    location: location
    image: image
    registryServer: registry.?outputs.server ?? ''
    nodes: nodes
    identityId: identity.id
    subnetId: network.outputs.serviceSubnetId
    vaultEntries: vault.outputs.entries
    settings: {
      Teams__AppId: identity.properties.clientId
      Teams__TenantId: identity.properties.tenantId
      Teams__ManagedIdentity: 'true'
      ...settings
    }
  }
}

resource bot 'Microsoft.BotService/botServices@2022-09-15' = {
  name: uniqueName
  location: 'global'
  kind: 'azurebot'
  sku: { name: 'F0' }
  properties: {
    displayName: 'ExerciseBot'
    endpoint: '${service.outputs.url}/api/messages'
    msaAppType: 'UserAssignedMSI'
    msaAppId: identity.properties.clientId
    msaAppTenantId: identity.properties.tenantId
    msaAppMSIResourceId: identity.id
  }

  resource teams 'channels' = {
    name: 'MsTeamsChannel'
    location: 'global'
    properties: {
      channelName: 'MsTeamsChannel'
      properties: { isEnabled: true }
    }
  }
}

@description('For exercisebot manifest --url.')
output url string = service.outputs.url

@description('For exercisebot manifest teams --app-id.')
output appId string = identity.properties.clientId
